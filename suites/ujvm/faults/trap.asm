_main_: enter 0 0 prints "before\n" trap 1
