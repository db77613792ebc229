_main_: enter 0 0
        const -2147483648 const -1 rem const 12 print
        const 2147483647 const 10 rem const 12 print
        exit return
