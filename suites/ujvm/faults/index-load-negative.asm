_main_: enter 0 0
        const 111 printi prints "\n"
        const 2 newarray const -1 aload pop
        const 999 printi prints "\n"
        exit return
