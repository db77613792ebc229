// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const 2147483647
newarray 0 // fault: heap-exhausted
