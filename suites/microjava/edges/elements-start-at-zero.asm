_main_: enter 0 0
        const 3 newarray 1 const 2 aload const 12 print
        exit return
