// run: --stack-size 3
// stack: [1, 2]
const_1 const_2
dup2 // fault: stack-overflow
