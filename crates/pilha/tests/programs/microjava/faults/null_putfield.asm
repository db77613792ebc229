// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [0, 1]
const_0 const_1
putfield 0 // fault: null-reference
