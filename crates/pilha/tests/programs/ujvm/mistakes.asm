a: const 1
pirnti              // error: unknown-mnemonic
jmp nowhere         // error: missing-label
a: pop              // error: duplicate-label
load 256            // error: number-out-of-range
const 2147483648    // error: number-out-of-range
const x             // error: invalid-operand
store               // error: missing-operand
add 3               // error: unexpected-text
jeq ?               // error: unpatched-jump
return
