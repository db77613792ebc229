// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_m1
arraylength // fault: bad-address
