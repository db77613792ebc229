/* pilha: ujvm:uc */
F0:
    enter 1 2
L3:
    load 1
    load 0
    arraylength
    jgt L34
    load 0
    load 1
    load 1
    load 1
    mul
    astore
    load 1
    const 1
    add
    store 1
    jmp L3
L34:
    exit
    return
_main_:
    enter 0 0
    prints "Filling 4 elements\n"
    const 4
    newarray
    call F0
    prints "Done\n"
    exit
    return
