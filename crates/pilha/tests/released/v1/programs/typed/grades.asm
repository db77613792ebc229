# pilha: typed
    ALS 1
    ALR 2
    ALI 1
    REA 3
    STR 1
L6:
    REA 2
    STR 3
    LDV 3
    LDI 0
    SMR
    JMT L21
    LDV 2
    LDV 3
    ADD
    STR 2
    LDV 4
    LDI 1
    ADD
    STR 4
    JMP L6
L21:
    LDV 2
    LDV 4
    DIV
    STR 3
    LDV 1
    WRT
    LDV 3
    WRT
    LDV 3
    LDR 6.0
    BGE
    JMF L35
    LDS "passed"
    JMP L36
L35:
    LDS "failed"
L36:
    WRT
    STP
