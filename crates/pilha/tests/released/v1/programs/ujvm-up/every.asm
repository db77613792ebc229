/* pilha: ujvm:up */
_main_:
    return
    load 0
    store 0
    getstatic 0
    putstatic 0
    const 42
    add
    sub
    mul
    div
    rem
    neg
    newarray
    aload
    astore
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
    printi
    scani
    prints "hello\n"
    trap 2
    return
