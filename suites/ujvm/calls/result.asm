/* A result stays above what the caller had pushed. */
seven:  enter 0 0 const 7 exit return
_main_: enter 0 0
        const 1 call seven printi prints "\n"
        printi prints "\n"
        exit return
