/* A global's number has two bytes. */
_main_: enter 0 0
        const 11 putstatic 1 const 22 putstatic 257
        getstatic 1 printi prints "\n"
        getstatic 257 printi prints "\n"
        exit return
