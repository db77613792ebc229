// run: -m microjava:etf
//   stack: [1, 3]
// run: -m microjava:jku-short
//   stack: [1, 2, 3]
// run: -m none
//   stack: [1, 3]
//   warning: dialect-assumed
const_1 jmp 4 const_2 const_3 return
