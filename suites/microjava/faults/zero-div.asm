_main_: enter 0 0
        const 111 const 12 print
        const 7 const 0 div pop
        const 999 const 12 print
        exit return
