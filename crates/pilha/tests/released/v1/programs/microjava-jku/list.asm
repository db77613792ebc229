/* pilha: microjava:jku */
_main_:
    enter 0 3
L3:
    inc 1,1
    new 2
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
    jlt L3
L27:
    load_0
    getfield 0
    const_2
    print
    const 10
    const_0
    bprint
    load_0
    getfield 1
    store_0
    inc 1,-1
    load_1
    const_0
    jge L27
    exit
    return
