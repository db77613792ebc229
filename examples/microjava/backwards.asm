/* pilha: microjava:jku-short */
/* Reads a line into an array of bytes, and prints it backwards. Locals: the array, its fill, a character. */

_main_: enter 0 3
        const 80
        newarray 0
        store_0

more:   bread
        store_2
        load_2
        const " "
        jlt back                // the end of the line, or of the input
        load_0
        load_1
        load_2
        bastore
        load_1
        const_1
        add
        store_1
        load_1
        const 80
        jlt more

back:   load_1
        const_0
        jeq done
        load_1
        const_1
        sub
        store_1
        load_0
        load_1
        baload
        const_0
        bprint
        jmp back

done:   const "\n"
        const_0
        bprint
        exit
        return
