_main_: enter 0 0
        const 4 newarray 1 arraylength const 12 print
        exit return
