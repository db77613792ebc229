_main_: enter 0 0
        const 41 const 3 shr const 12 print
        exit return
