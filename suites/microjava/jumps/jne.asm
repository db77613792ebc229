/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jne ne0 pop const 0
ne0:    const 12 print
        const 1 const 2 const 2 jne ne1 pop const 0
ne1:    const 12 print
        const 1 const 3 const 2 jne ne2 pop const 0
ne2:    const 12 print
        const 1 const -3 const 2 jne ne3 pop const 0
ne3:    const 12 print
        exit return
