_main_: enter 0 0
        const 84 const 2 div printi prints "\n"
        const 47 const 6 div printi prints "\n"
        const 0 const 5 div printi prints "\n"
        exit return
