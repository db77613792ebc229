_main_: enter 0 4
        const 10 store 0
        const 11 store 1
        const 12 store 2
        const 13 store 3
        load_0 const 12 print
        load_1 const 12 print
        load_2 const 12 print
        load_3 const 12 print
        exit return
