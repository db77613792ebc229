_main_: enter 0 0
        const 0 newarray arraylength printi prints "\n"
        exit return
