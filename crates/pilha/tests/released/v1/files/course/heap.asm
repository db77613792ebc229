const 50
newarray
pop
return
