// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// input: "1 and no more"
read const_0 pop
read // fault: end-of-input
