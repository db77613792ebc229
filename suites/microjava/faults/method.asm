_main_: enter 0 0 const_1 const_0 print const "\n" const_0 bprint
        .table 0 size _main_
        const_0 invokevirtual area exit return
