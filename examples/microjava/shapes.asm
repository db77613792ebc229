/* Two classes with one virtual method. Field 0 of an object holds the index of its class's table.
   Try `pilha debug`, with `break square_area`, `continue`, `backtrace` and `info heap`. */

square_area:
        enter 1 1               // local 0 is `this`
        load_0
        getfield 1
        dup
        mul
        exit
        return

box_area:
        enter 1 1
        load_0
        getfield 1
        load_0
        getfield 2
        mul
        exit
        return

show:   enter 1 1               // prints any shape's area
        load_0                  // the argument
        load_0
        getfield 0              // the table
        invokevirtual area
        const_4
        print
        const "\n"
        const_0
        bprint
        exit
        return

_main_: enter 0 2
        .table 0 area square_area
        .table 7 area box_area

        new 8                   // bytes: the table and the side
        store_0
        load_0
        const_0
        putfield 0
        load_0
        const_5
        putfield 1

        new 12
        store_1
        load_1
        const 7
        putfield 0
        load_1
        const_3
        putfield 1
        load_1
        const 40
        putfield 2

        load_0
        call show
        load_1
        call show
        exit
        return
