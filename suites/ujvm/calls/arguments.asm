/* The deepest value is the first parameter. */
show:   enter 3 3
        load 0 printi prints "\n"
        load 1 printi prints "\n"
        load 2 printi prints "\n"
        exit return
_main_: enter 0 0
        const 1 const 2 const 3 call show
        exit return
