/* Reads a number from 0 up and prints it in binary.
   Division gives the digits last one first, so they wait in an array. */

_main_: enter 0 3           // locals: 0 the number, 1 the array, 2 how many digits it holds
        prints "Number? "
        scani
        store 0
        const 31
        newarray
        store 1

divide: load 1              // digits[count] = number % 2
        load 2
        load 0
        const 2
        rem
        astore
        load 2              // count = count + 1
        const 1
        add
        store 2
        load 0              // number = number / 2
        const 2
        div
        store 0
        load 0
        const 0
        jgt divide

        prints "In binary: "
print:  load 2              // count = count - 1
        const 1
        sub
        store 2
        load 1              // print digits[count]
        load 2
        aload
        printi
        load 2
        const 0
        jgt print

        prints "\n"
        exit
        return
