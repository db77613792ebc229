// run: -m microjava:etf
// run: -m microjava:jku
const_0
jmp -2 (=-1) // fault: bad-jump
