/* pilha: microjava:jku-short */
_main_:
    enter 0 3
    const 80
    newarray 0
    store_0
L11:
    bread
    store_2
    load_2
    const 32
    jlt L39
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
    jlt L11
L39:
    load_1
    const_0
    jeq L56
    load_1
    const_1
    sub
    store_1
    load_0
    load_1
    baload
    const_0
    bprint
    jmp L39
L56:
    const 10
    const_0
    bprint
    exit
    return
