_main_: enter 0 0
        const 1 const 2 pop printi prints "\n"
        exit return
