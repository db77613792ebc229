// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_2 newarray 1 const_m1
aload // fault: index-out-of-bounds
