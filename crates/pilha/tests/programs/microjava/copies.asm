// stack: [1, 1, 2, 3, 2, 3, 5, 4, 5, 8, 6, 7, 8]
const_1 dup
const_2 const_3 dup2
const_4 const_5 dup_x1
const 6 const 7 const 8 dup_x2
return
