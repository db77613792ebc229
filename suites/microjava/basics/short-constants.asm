_main_: enter 0 0
        const_0 const 12 print
        const_1 const 12 print
        const_2 const 12 print
        const_3 const 12 print
        const_4 const 12 print
        const_5 const 12 print
        const_m1 const 12 print
        exit return
