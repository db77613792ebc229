/* Fills an array with squares, and adds them up. */
_main_: enter 0 3
        const 10 newarray 1 store 0
fill:   load 0 load 1 load 1 load 1 mul astore
        load 1 const 1 add store 1
        load 1 const 10 jlt fill
sum:    load 1 const 1 sub store 1
        load 2 load 0 load 1 aload add store 2
        load 1 const 0 jgt sum
        load 2 const 12 print
        exit return
