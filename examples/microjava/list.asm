/* pilha: microjava:jku */
/* Builds a linked list of 1, 2 and 3, and walks one node too far: it ends with the fault `null-reference`.
   A node's fields are its number and the next node. Locals: the list, a counter, a new node. */

_main_: enter 0 3
build:  inc 1,1
        new 2                   // words
        store_2
        load_2
        load_1
        putfield 0
        load_2
        load_0
        putfield 1
        load_2
        store_0
        load_1
        const_3
        jlt build

walk:   load_0
        getfield 0
        const_2
        print
        const "\n"
        const_0
        bprint
        load_0
        getfield 1
        store_0
        inc 1,-1
        load_1
        const_0
        jge walk                // should be jgt
        exit
        return
