// stack: [1]
const 1
add                 // fault: stack-underflow
