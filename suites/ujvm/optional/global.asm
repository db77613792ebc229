_main_: enter 0 0
        const 111 printi prints "\n"
        .data 1
        getstatic 5 pop
        const 999 printi prints "\n"
        exit return
