_main_: enter 0 0
        const 47 const 6 rem printi prints "\n"
        const 3 const 8 rem printi prints "\n"
        const 12 const 4 rem printi prints "\n"
        exit return
