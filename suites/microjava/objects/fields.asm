/* new counts bytes, and objects do not overlap. */
_main_: enter 0 2
        new 8 store 0 new 8 store 1
        load 0 const 11 putfield 1
        load 1 const 22 putfield 0
        load 0 getfield 0 const 12 print
        load 0 getfield 1 const 12 print
        load 1 getfield 0 const 12 print
        exit return
