call 7              // fault: bad-jump
prints "abc"
return
