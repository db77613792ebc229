// Real programs declare too few locals, and work.
// stack: [8]
enter 0 0
const 8
store 200
load 200
exit
return
