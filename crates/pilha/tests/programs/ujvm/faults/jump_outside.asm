jmp 500             // fault: bad-jump
return
