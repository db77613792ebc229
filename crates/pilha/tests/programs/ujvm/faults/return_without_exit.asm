enter 0 1
const 5000
store 0
return              // fault: bad-jump
