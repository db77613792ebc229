/* Compares 1, 2 and 3 with 2, and names each jump that is not taken. */
_main_: enter 0 1
next:   load 0 const 1 add store 0
        load 0 const 2 jeq a prints "jeq "
a:      load 0 const 2 jne b prints "jne "
b:      load 0 const 2 jlt c prints "jlt "
c:      load 0 const 2 jle d prints "jle "
d:      load 0 const 2 jgt e prints "jgt "
e:      load 0 const 2 jge f prints "jge "
f:      prints "|\n"
        load 0 const 3 jeq end
        jmp next
end:    exit return
