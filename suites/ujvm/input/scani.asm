_main_: enter 0 0
        scani printi prints "\n"
        scani printi prints "\n"
        exit return
