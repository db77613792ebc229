// The word has room for a fourth byte, but the array does not.
// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
const_3 newarray 0 const_3 const_1
bastore // fault: index-out-of-bounds
