_main_: enter 0 0
        const 7 neg printi prints "\n"
        const -7 neg printi prints "\n"
        const 0 neg printi prints "\n"
        exit return
