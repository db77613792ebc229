/* Arguments keep their order, and each call has its own frame. Jumps count from their own address. */
power:  enter 2 2
        load_1 const_0 jne more
        const_1 exit return
more:   inc 1,-1
        load_0 load_1 call power load_0 mul
        exit return
_main_: enter 0 0
        const_3 const_5 call power const_0 print
        const "\n" const_0 bprint
        exit return
