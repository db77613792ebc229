_main_: enter 0 0
        const 111 printi prints "\n"
        const -1 newarray pop
        const 999 printi prints "\n"
        exit return
