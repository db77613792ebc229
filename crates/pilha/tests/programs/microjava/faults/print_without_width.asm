// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_1
print // fault: stack-underflow
