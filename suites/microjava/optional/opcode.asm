_main_: enter 0 0
        const 111 const 12 print
        .byte 99
        const 999 const 12 print
        exit return
