// The heap starts at 1. An empty object takes no cell, and five bytes take two.
// run: -m microjava:etf
//   stack: [1, 3, 4, 7, 9]
// run: -m microjava:jku
//   stack: [1, 6, 7, 10, 12]
// run: -m microjava:jku-short
//   stack: [1, 6, 6, 9, 12]
new 5  new 0  const_5 newarray 0  const_2 newarray 1  new 1
return
