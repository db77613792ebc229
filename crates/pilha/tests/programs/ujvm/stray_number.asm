const 1
5                   // error: unexpected-text
return
