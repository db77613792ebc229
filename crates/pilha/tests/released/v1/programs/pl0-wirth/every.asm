; pilha: pl0:wirth
        INT 0 3
@L1     OPR 0 0
        LIT 0 7
        OPR 0 3
        LOD 0 3
        STO 0 3
        CAL 0 @L1
        OPR 0 0
        INT 0 4
        JMP 0 @L1
        JPC 0 @L1
        OPR 0 0
