; The second store overwrites the return address.
INT 0 4
CAL 0 3
RET 0 0
INT 0 3
LIT 0 1
STO 1 3
LIT 0 1
STO 0 2
RET 0 0
