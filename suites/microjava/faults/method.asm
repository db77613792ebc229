none:   enter 0 0 exit return
_main_: enter 0 0
        const 111 const 12 print
        .table 0 size none
        const 0 invokevirtual area
        const 999 const 12 print
        exit return
