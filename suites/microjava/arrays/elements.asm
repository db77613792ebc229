/* The first and last elements, which must not touch the next array. */
_main_: enter 0 2
        const 3 newarray 1 store 0 const 3 newarray 1 store 1
        load 0 const 0 const 11 astore
        load 0 const 2 const 22 astore
        load 1 const 0 const 33 astore
        load 0 const 0 aload const 12 print
        load 0 const 2 aload const 12 print
        load 1 const 0 aload const 12 print
        exit return
