/* A byte is stored without its neighbours and loaded with its sign. Elements start as 0. */
_main_: enter 0 2
        const 6 newarray 0 store_0
        const_2 newarray 1 store_1
        load_0 const_5 const 200 bastore
        load_1 const_1 const 7 astore
        load_0 arraylength const_2 print
        load_0 const_5 baload const_4 print
        load_0 const_4 baload const_2 print
        load_1 const_1 aload const_2 print
        const "\n" const_0 bprint
        exit return
