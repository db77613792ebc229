_main_: enter 0 0
        const 6 const 7 mul printi prints "\n"
        const 300 const 500 mul printi prints "\n"
        exit return
