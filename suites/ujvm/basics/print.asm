_main_: enter 0 0
        const 42 printi prints "\n"
        exit return
