// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_0
trap 2 // fault: trap
