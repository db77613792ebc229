_main_: enter 0 0
        const -2147483648 const -1 div printi prints "\n"
        const -2147483648 const 2 div printi prints "\n"
        exit return
