// The handout leaves 26 unused, and the jump lands on that byte of the operand.
// address: 7
jmp 7
const 26            // fault: unknown-instruction
return
