// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_0 const_0
baload // fault: null-reference
