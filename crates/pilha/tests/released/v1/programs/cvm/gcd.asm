; pilha: cvm
    JMP L30
L2:
    PUSH R1
    JZ L29
    DISPLAY R1
    DIV R0 R1
    POP R2
    MUL R2 R1
    POP R2
    SUB R0 R2
    PUSH R1
    POP R0
    POP R1
    JMP L2
L29:
    RET
L30:
    MOV R0 1071
    MOV R1 462
    CALL L2
    DISPLAY R0
    HALT
