_main_: enter 0 0
        const -2147483648 const 1 sub printi prints "\n"
        const 0 const -2147483648 sub printi prints "\n"
        exit return
