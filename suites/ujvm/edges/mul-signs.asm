_main_: enter 0 0
        const 5 const 0 mul printi prints "\n"
        const 0 const 5 mul printi prints "\n"
        const 5 const -1 mul printi prints "\n"
        const -5 const 3 mul printi prints "\n"
        const -5 const -3 mul printi prints "\n"
        exit return
