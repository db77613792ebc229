_main_: enter 0 0
        const -7 const 2 rem printi prints "\n"
        const 7 const -2 rem printi prints "\n"
        const -7 const -2 rem printi prints "\n"
        exit return
