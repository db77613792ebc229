const 2
newarray
const 2
const 9
astore              // fault: index-out-of-bounds
