/* pilha: microjava:jku-short */
_main_:
    return
    load 4
    store 4
    load_0
    store_0
    load_1
    store_1
    load_2
    store_2
    load_3
    store_3
    getstatic 0
    putstatic 0
    new 8
    getfield 1
    putfield 1
    const_0
    const_1
    const_2
    const_3
    const_4
    const_5
    const_m1
    const 42
    add
    sub
    mul
    div
    rem
    shl
    shr
    neg
    newarray 1
    aload
    astore
    baload
    bastore
    arraylength
    pop
    jmp _main_
    jeq _main_
    jne _main_
    jlt _main_
    jle _main_
    jgt _main_
    jge _main_
    call _main_
    return
    enter 1 1
    exit
    read
    print
    bread
    bprint
    trap 2
    return
