/* A global's number has two bytes. */
_main_: enter 0 0
        const 11 putstatic 1 const 22 putstatic 257
        getstatic 1 const 12 print
        getstatic 257 const 12 print
        exit return
