// stack: [0, 1, 2]
const 0
const 1
const 2
astore              // fault: null-reference
