/* Arguments keep their order, locals start as 0, and each call has its own frame. */
power:  enter 2 3
        load 1 load 2 jne more
        const 1 exit return
more:   load 0 load 1 const 1 sub call power load 0 mul
        exit return
_main_: enter 0 0
        const 3 const 5 call power printi prints "\n"
        exit return
