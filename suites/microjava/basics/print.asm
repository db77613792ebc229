_main_: enter 0 0
        const 42 const 12 print
        exit return
