// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// fault: bad-jump
// address: 1
const_0
