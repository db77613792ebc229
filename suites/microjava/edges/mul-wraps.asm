_main_: enter 0 0
        const 65536 const 65536 mul const 12 print
        const 65537 const 65537 mul const 12 print
        const -65536 const 32768 mul const 12 print
        exit return
