# pilha: typed
L1:
    STP
    ADD
    DIV
    MUL
    SUB
    BGE
    BGR
    DIF
    EQL
    SME
    SMR
    DVI
    MOD
    POW
    ALB 2
    ALI 2
    ALR 2
    ALS 1
    LDB true
    LDI 7
    LDR 2.5
    LDS "text"
    LDV 1
    STR 1
    AND
    OR
    NOT
    JMF L1
    JMP L1
    JMT L1
    STP
    WRT
    REA 2
    STC 2
    LDX
    STX
    STP
