// run: -m microjava:etf
//   stack: [-1, -1]
// run: -m microjava:jku
//   stack: [0, 0]
// run: -m microjava:jku-short
//   stack: [-1, -1]
// run: -m none
//   stack: [-1, -1]
//   warning: dialect-assumed
// run: -m none
//   input: "a"
//   stack: [97, 10]
bread bread return
