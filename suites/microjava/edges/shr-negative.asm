/* The sign stays. */
_main_: enter 0 0
        const -7 const 1 shr const 12 print
        exit return
