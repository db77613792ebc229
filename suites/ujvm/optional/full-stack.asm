again:  enter 0 100 call again exit return
_main_: enter 0 0
        const 111 printi prints "\n"
        call again
        const 999 printi prints "\n"
        exit return
