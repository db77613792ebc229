_main_: enter 0 0
        const 111 printi prints "\n"
        trap 1
        const 999 printi prints "\n"
        exit return
