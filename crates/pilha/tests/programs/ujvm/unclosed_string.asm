prints "a           // error: unclosed-string
prints "b"
return
