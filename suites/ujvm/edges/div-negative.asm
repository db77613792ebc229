_main_: enter 0 0
        const -7 const 2 div printi prints "\n"
        const 7 const -2 div printi prints "\n"
        const -7 const -2 div printi prints "\n"
        const 7 const -1 div printi prints "\n"
        exit return
