_main_: enter 0 6
        const 11 store 0 const 22 store 5
        load 0 const 12 print
        load 5 const 12 print
        exit return
