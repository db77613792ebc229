_main_: enter 0 0
        const 111 printi prints "\n"
        const 0 const 0 const 7 astore
        const 999 printi prints "\n"
        exit return
