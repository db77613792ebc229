// run: -m ujvm:up
// run: -m ujvm:uc
// stack: [10, 4, 21, 2, 1, -7, -2, -1, 1]
// steps: 29
const 7
const 3
add
const 7
const 3
sub
const 7
const 3
mul
const 7
const 3
div
const 7
const 3
rem
const 7
neg
const -7
const 3
div
const -7
const 3
rem
const 7
const -3
rem
const 99
pop
return
