// run: -m microjava:etf --heap-size 5
// stack: [1, 3]
new 8 new 8
new 4 // fault: heap-exhausted
