_main_: enter 0 0
        const 5 const 0 mul const 12 print
        const 0 const 5 mul const 12 print
        const 5 const -1 mul const 12 print
        const -5 const 3 mul const 12 print
        const -5 const -3 mul const 12 print
        exit return
