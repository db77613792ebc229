_main_: enter 0 0
        const 47 const 6 rem const 12 print
        const 3 const 8 rem const 12 print
        const 12 const 4 rem const 12 print
        exit return
