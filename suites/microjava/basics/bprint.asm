_main_: enter 0 0
        const "o" const 0 bprint const "k" const 3 bprint
        exit return
