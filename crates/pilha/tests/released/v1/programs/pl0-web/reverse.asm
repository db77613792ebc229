; pilha: pl0:web
        INT 0 6
@L1     REA 0 0
        STO 0 4
        LOD 0 4
        LIT 0 10
        OPR 0 9
        JMC 0 @L21
        LIT 0 2
        NEW 0 0
        STO 0 5
        LOD 0 5
        LOD 0 4
        STA 0 0
        LOD 0 5
        LIT 0 1
        OPR 0 2
        LOD 0 3
        STA 0 0
        LOD 0 5
        STO 0 3
        JMP 0 @L1
@L21    LOD 0 3
        JMC 0 @L34
        LOD 0 3
        LDA 0 0
        WRI 0 0
        LOD 0 3
        LOD 0 3
        LIT 0 1
        OPR 0 2
        LDA 0 0
        STO 0 3
        DEL 0 0
        JMP 0 @L21
@L34    LIT 0 10
        WRI 0 0
        RET 0 0
