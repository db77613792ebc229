/* The step is a signed byte. */
_main_: enter 0 1
        inc 0,-1 load 0 const 12 print
        inc 0,-128 load 0 const 12 print
        exit return
