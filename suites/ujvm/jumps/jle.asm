/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jle le0 pop const 0
le0:    printi prints "\n"
        const 1 const 2 const 2 jle le1 pop const 0
le1:    printi prints "\n"
        const 1 const 3 const 2 jle le2 pop const 0
le2:    printi prints "\n"
        const 1 const -3 const 2 jle le3 pop const 0
le3:    printi prints "\n"
        exit return
