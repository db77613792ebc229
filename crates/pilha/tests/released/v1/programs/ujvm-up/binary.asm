/* pilha: ujvm:up */
_main_:
    enter 0 3
    prints "Number? "
    scani
    store 0
    const 31
    newarray
    store 1
L17:
    load 1
    load 2
    load 0
    const 2
    rem
    astore
    load 2
    const 1
    add
    store 2
    load 0
    const 2
    div
    store 0
    load 0
    const 0
    jgt L17
    prints "In binary: "
L63:
    load 2
    const 1
    sub
    store 2
    load 1
    load 2
    aload
    printi
    load 2
    const 0
    jgt L63
    prints "\n"
    exit
    return
