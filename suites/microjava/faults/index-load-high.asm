_main_: enter 0 0
        const 111 const 12 print
        const 2 newarray 1 const 2 aload pop
        const 999 const 12 print
        exit return
