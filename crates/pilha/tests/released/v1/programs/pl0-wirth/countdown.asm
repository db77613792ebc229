; pilha: pl0:wirth
        JMP 0 @L12
@L1     INT 0 3
        LIT 0 12
        LOD 1 3
        OPR 0 5
        STO 1 4
        LOD 1 3
        LIT 0 1
        OPR 0 3
        STO 1 3
        CAL 1 @L1
        OPR 0 0
@L12    INT 0 5
        LIT 0 3
        STO 0 3
        CAL 0 @L1
        OPR 0 0
