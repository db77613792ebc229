// The course's listing writes a step of -1 as 255.
// run: -m microjava:etf
// run: -m microjava:jku
// stack: [-2, -2147483648]
enter 0 2
inc 0,127  inc 0 -128  inc 0,255
load_0
const 2147483647 store_1  inc 1,1  load_1
exit return
