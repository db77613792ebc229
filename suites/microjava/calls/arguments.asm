/* The deepest value is the first parameter. */
show:   enter 3 3
        load 0 const 12 print
        load 1 const 12 print
        load 2 const 12 print
        exit return
_main_: enter 0 0
        const 1 const 2 const 3 call show
        exit return
