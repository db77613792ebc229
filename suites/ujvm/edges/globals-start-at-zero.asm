_main_: enter 0 0
        getstatic 0 printi prints "\n"
        getstatic 9 printi prints "\n"
        exit return
