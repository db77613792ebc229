again:  enter 0 100 call again exit return
_main_: enter 0 0
        const 111 const 12 print
        call again
        const 999 const 12 print
        exit return
