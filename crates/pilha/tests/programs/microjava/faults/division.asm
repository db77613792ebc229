// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [1, 0]
const_1 const_0
rem // fault: division-by-zero
