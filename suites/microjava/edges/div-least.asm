_main_: enter 0 0
        const -2147483648 const -1 div const 12 print
        const -2147483648 const 2 div const 12 print
        exit return
