// stack: [-2147483648, 2147483647, 0, -2147483648, 0, -2147483648]
const 2147483647
const 1
add
const -2147483648
const 1
sub
const 65536
const 65536
mul
const -2147483648
const -1
div
const -2147483648
const -1
rem
const -2147483648
neg
return
