/* Neither prints nor printi adds anything. */
_main_: enter 0 0
        prints "one\ttwo" prints "" const 3 printi const 4 printi prints "\n"
        exit return
