_main_: enter 0 0
        getstatic 0 const 12 print
        getstatic 9 const 12 print
        exit return
