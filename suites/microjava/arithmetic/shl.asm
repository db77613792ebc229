_main_: enter 0 0
        const 5 const 3 shl const 12 print
        exit return
