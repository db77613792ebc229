const_0 const_1 const_2 const_3
load 256 // error: number-out-of-range
const "ab" // error: invalid-operand
invokevirtual a\u12 // error: invalid-operand
jmp nowhere // error: missing-label
.table 0 area // error: missing-operand
.table 65535 a b // error: number-out-of-range
mainPC= // error: missing-operand
bprnt // error: unknown-mnemonic
newarray // error: missing-operand
return
