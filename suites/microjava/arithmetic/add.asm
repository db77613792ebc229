_main_: enter 0 0
        const 17 const 25 add const 12 print
        const 5 const -8 add const 12 print
        const 5 const 0 add const 12 print
        exit return
