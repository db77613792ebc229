/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jgt gt0 pop const 0
gt0:    const 12 print
        const 1 const 2 const 2 jgt gt1 pop const 0
gt1:    const 12 print
        const 1 const 3 const 2 jgt gt2 pop const 0
gt2:    const 12 print
        const 1 const -3 const 2 jgt gt3 pop const 0
gt3:    const 12 print
        exit return
