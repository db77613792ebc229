/* What a compiler with one bug made of squares.uc. It prints 14 instead of 30. */
_main_: enter 0 2
        const 1
        store 0
        const 0
        store 1
test:   load 0
        const 4
        jge done
        load 1
        load 0
        load 0
        mul
        add
        store 1
        load 0
        const 1
        add
        store 0
        jmp test
done:   load 1
        printi
        prints "\n"
        exit
        return
