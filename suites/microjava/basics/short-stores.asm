_main_: enter 0 4
        const 10 store_0
        const 11 store_1
        const 12 store_2
        const 13 store_3
        load 0 const 12 print
        load 1 const 12 print
        load 2 const 12 print
        load 3 const 12 print
        exit return
