// stack: [1, 2]
const_1 const_2
dup_x2 // fault: stack-underflow
