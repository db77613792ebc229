_main_: enter 0 0 prints "before\n" const 1 const 0 div printi exit return
