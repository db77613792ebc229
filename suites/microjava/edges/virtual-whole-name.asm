/* A name that only starts alike is no match. */
one:    enter 0 0 const 1 exit return
two:    enter 0 0 const 2 exit return
_main_: enter 0 0
        .table 0 getAll one ge one get two
        const 0 invokevirtual get const 12 print
        exit return
