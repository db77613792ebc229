/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jeq eq0 pop const 0
eq0:    printi prints "\n"
        const 1 const 2 const 2 jeq eq1 pop const 0
eq1:    printi prints "\n"
        const 1 const 3 const 2 jeq eq2 pop const 0
eq2:    printi prints "\n"
        const 1 const -3 const 2 jeq eq3 pop const 0
eq3:    printi prints "\n"
        exit return
