_main_: enter 0 0 prints "before\n" const 2 newarray const 2 aload printi exit return
