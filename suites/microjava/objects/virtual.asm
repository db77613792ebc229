/* The index on top picks the table. */
one:    enter 0 0 const 1 exit return
two:    enter 0 0 const 2 exit return
_main_: enter 0 0
        .table 0 get one
        .table 10 get two
        const 0 invokevirtual get const 12 print
        const 10 invokevirtual get const 12 print
        exit return
