// address: 16
// steps: 4
// stack: [7, 0]
const 1
printi              // output: "1"
const 7
const 0
div                 // fault: division-by-zero
