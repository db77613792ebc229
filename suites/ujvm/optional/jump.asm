_main_: enter 0 0
        const 111 printi prints "\n"
        jmp 30000
        const 999 printi prints "\n"
        exit return
