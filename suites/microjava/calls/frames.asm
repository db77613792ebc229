/* Each call has its own locals. */
other:  enter 0 1 const 22 store 0 exit return
_main_: enter 0 1
        const 11 store 0 call other load 0 const 12 print
        exit return
