_main_: enter 0 0
        const 50 const 8 sub const 12 print
        const 8 const 50 sub const 12 print
        const 5 const -3 sub const 12 print
        const 5 const 0 sub const 12 print
        exit return
