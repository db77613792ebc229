_main_: enter 0 0
        const 65536 const 65536 mul printi prints "\n"
        const 65537 const 65537 mul printi prints "\n"
        const -65536 const 32768 mul printi prints "\n"
        exit return
