// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [-2147483648, 5, -2, -3, -1, -2147483648, 0, -5, -2147483648, 2, -4, -1, 1]
const 2147483647 const_1 add
const 7 const_2 sub
const 2147483647 const_2 mul
const -7 const_2 div
const -7 const_2 rem
const -2147483648 const_m1 div
const -2147483648 const_m1 rem
const_5 neg
const_1 const_m1 shl
const_1 const 33 shl
const -7 const_1 shr
const -2147483648 const 31 shr
const_1 const 32 shr
return
