; The callee moves its return address out of the way of its argument.
PUSH R0
CALL take
HALT
take: POP R1
POP R2
PUSH R1
RET
