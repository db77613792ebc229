_main_: enter 0 0
        read const 12 print
        read const 12 print
        exit return
