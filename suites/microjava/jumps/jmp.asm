/* Forwards, and then backwards. */
_main_: enter 0 0
        jmp ahead
back:   const 2 const 12 print
        exit return
ahead:  const 1 const 12 print
        jmp back
        exit return
