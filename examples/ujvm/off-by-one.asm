/* Fills an array with squares, but the loop goes one element too far.
   It ends with the fault `index-out-of-bounds`. Change `jgt` to `jge` to repair it. */

fill:   enter 1 2           // locals: 0 the array, 1 the index
again:  load 1
        load 0
        arraylength
        jgt done
        load 0
        load 1
        load 1
        load 1
        mul
        astore
        load 1
        const 1
        add
        store 1
        jmp again
done:   exit
        return

_main_: enter 0 0
        prints "Filling 4 elements\n"
        const 4
        newarray
        call fill
        prints "Done\n"
        exit
        return
