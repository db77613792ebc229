/* The stack is printed from the top down. */
_main_: enter 0 0
        const 1 const 2 dup
        const 12 print
        const 12 print
        const 12 print
        exit return
