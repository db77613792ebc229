/* pilha: microjava:etf */
area_0:
    enter 1 1
    load_0
    getfield 1
    dup
    mul
    exit
    return
area_11:
    enter 1 1
    load_0
    getfield 1
    load_0
    getfield 2
    mul
    exit
    return
F25:
    enter 1 1
    load_0
    load_0
    getfield 0
    invokevirtual area
    const_4
    print
    const 10
    const_0
    bprint
    exit
    return
_main_:
    enter 0 2
    const 97
    putstatic 0
    const 114
    putstatic 1
    const 101
    putstatic 2
    const 97
    putstatic 3
    const -1
    putstatic 4
    const area_0
    putstatic 5
    const -2
    putstatic 6
    const 97
    putstatic 7
    const 114
    putstatic 8
    const 101
    putstatic 9
    const 97
    putstatic 10
    const -1
    putstatic 11
    const area_11
    putstatic 12
    const -2
    putstatic 13
    new 8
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
    call F25
    load_1
    call F25
    exit
    return
