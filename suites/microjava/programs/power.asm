power:  enter 2 2
        load 1 const 0 jne more
        const 1 exit return
more:   load 0 load 1 const 1 sub call power load 0 mul
        exit return
_main_: enter 0 0
        const 3 const 12 call power const 12 print
        exit return
