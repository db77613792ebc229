_main_: enter 0 0
        const -7 const 2 rem const 12 print
        const 7 const -2 rem const 12 print
        const -7 const -2 rem const 12 print
        exit return
