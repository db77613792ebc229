// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_0
getfield 1 // fault: null-reference
