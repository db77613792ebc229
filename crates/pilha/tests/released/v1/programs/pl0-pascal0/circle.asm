; pilha: pl0:pascal0
        INT 0 5
@L1     RER 0 0
        STR 0 3
        LOR 0 3
        JMC 0 @L17
        LRT 0 3.14159
        LOR 0 3
        OPF 0 4
        LOR 0 3
        OPF 0 4
        STR 0 4
        LOR 0 4
        WRR 0 0
        LOR 0 4
        RTI 0 0
        WRI 0 0
        JMP 0 @L1
@L17    RET 0 0
