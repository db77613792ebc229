_main_: enter 0 0
        const 3 newarray const 2 aload printi prints "\n"
        exit return
