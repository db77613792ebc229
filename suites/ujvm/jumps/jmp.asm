/* Forwards, and then backwards. */
_main_: enter 0 0
        jmp ahead
back:   const 2 printi prints "\n"
        exit return
ahead:  const 1 printi prints "\n"
        jmp back
        exit return
