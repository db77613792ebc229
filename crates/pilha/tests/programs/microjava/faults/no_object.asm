// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const -5
getfield 1 // fault: bad-address
