_main_: enter 0 0
        const 7 neg const 12 print
        const -7 neg const 12 print
        const 0 neg const 12 print
        exit return
