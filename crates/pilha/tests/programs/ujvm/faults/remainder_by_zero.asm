const 7
const 0
rem                 // fault: division-by-zero
