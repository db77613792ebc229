_main_: enter 0 0
        const 17 const 25 add printi prints "\n"
        const 5 const -8 add printi prints "\n"
        const 5 const 0 add printi prints "\n"
        exit return
