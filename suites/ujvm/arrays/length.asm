_main_: enter 0 0
        const 4 newarray arraylength printi prints "\n"
        exit return
