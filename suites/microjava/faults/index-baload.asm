_main_: enter 0 0
        const 111 const 12 print
        const 3 newarray 0 const 3 baload pop
        const 999 const 12 print
        exit return
