// stack: [1]
const 1
enter 2 2           // fault: stack-underflow
