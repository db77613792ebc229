_main_: enter 0 0
        bread const 12 print
        bread const 12 print
        exit return
