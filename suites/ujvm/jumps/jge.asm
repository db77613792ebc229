/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jge ge0 pop const 0
ge0:    printi prints "\n"
        const 1 const 2 const 2 jge ge1 pop const 0
ge1:    printi prints "\n"
        const 1 const 3 const 2 jge ge2 pop const 0
ge2:    printi prints "\n"
        const 1 const -3 const 2 jge ge3 pop const 0
ge3:    printi prints "\n"
        exit return
