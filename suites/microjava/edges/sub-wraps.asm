_main_: enter 0 0
        const -2147483648 const 1 sub const 12 print
        const 0 const -2147483648 sub const 12 print
        exit return
