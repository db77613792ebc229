_main_: enter 0 0
        const 111 const 12 print
        trap 1
        const 999 const 12 print
        exit return
