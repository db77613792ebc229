/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jne ne0 pop const 0
ne0:    printi prints "\n"
        const 1 const 2 const 2 jne ne1 pop const 0
ne1:    printi prints "\n"
        const 1 const 3 const 2 jne ne2 pop const 0
ne2:    printi prints "\n"
        const 1 const -3 const 2 jne ne3 pop const 0
ne3:    printi prints "\n"
        exit return
