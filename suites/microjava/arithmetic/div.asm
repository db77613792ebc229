_main_: enter 0 0
        const 84 const 2 div const 12 print
        const 47 const 6 div const 12 print
        const 0 const 5 div const 12 print
        exit return
