_main_: enter 0 0
        const 6 const 7 mul const 12 print
        const 300 const 500 mul const 12 print
        exit return
