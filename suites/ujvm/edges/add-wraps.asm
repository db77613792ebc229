_main_: enter 0 0
        const 2147483647 const 1 add printi prints "\n"
        const -2147483648 const -1 add printi prints "\n"
        exit return
