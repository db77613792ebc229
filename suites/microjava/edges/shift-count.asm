/* Only five bits of the count are used. */
_main_: enter 0 0
        const 1 const 33 shl const 12 print
        const 8 const 33 shr const 12 print
        const 1 const 31 shl const 12 print
        exit return
