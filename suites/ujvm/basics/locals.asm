_main_: enter 0 6
        const 11 store 0 const 22 store 5
        load 0 printi prints "\n"
        load 5 printi prints "\n"
        exit return
