// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// input: "none\r\nx-12,y- 5\n4294967299z\u00e9"
// stack: [-12, 121, 5, 3, 195, 169, 10]
read bread read read bread bread bread
const_0 pop return
