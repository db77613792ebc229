_main_: enter 0 0
        const 111 const 12 print
        const 0 const 0 aload pop
        const 999 const 12 print
        exit return
