; pilha: cvm
L0:
    HALT
    HALT
    DISPLAY R0
    PRINT_STACK 2
    PUSH R0
    POP R1
    MOV R0 7
    CALL L0
    RET
    JMP L0
    JZ L0
    JPOS L0
    JNEG L0
    ADD R0 R1
    SUB R0 R1
    MUL R0 R1
    DIV R0 R1
    HALT
