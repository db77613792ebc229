/* new counts bytes. A virtual call matches the whole name, in the table whose index is on top. */
one:    enter 0 0 const_1 exit return
two:    enter 0 0 const_2 exit return
_main_: enter 0 2
        .table 0 getAll one get two
        .table 14 get one
        new 8 store_0
        new 8 store_1
        load_0 const_5 putfield 1
        load_1 const 9 putfield 0
        load_0 getfield 1 const_2 print
        load_1 getfield 0 const_2 print
        const_0 invokevirtual get const_2 print
        const 14 invokevirtual get const_2 print
        const "\n" const_0 bprint
        exit return
