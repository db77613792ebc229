_main_: enter 0 0
        const 1 const 2 pop const 12 print
        exit return
