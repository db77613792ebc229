_main_: enter 0 0
        const 50 const 8 sub printi prints "\n"
        const 8 const 50 sub printi prints "\n"
        const 5 const -3 sub printi prints "\n"
        const 5 const 0 sub printi prints "\n"
        exit return
