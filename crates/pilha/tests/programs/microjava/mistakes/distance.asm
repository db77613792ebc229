const_0
jmp 3 (=3) // error: wrong-address
return
