// run: --max-steps 300002
// fault: step-limit
// steps: 300002
// address: 10
// stack: [100000, 1]
const 0
again: const 1
add
jmp again
