_main_: enter 0 2
        const 10 store 1 inc 1,5 load 1 const 12 print
        exit return
