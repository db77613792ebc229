// run: -m none
//   steps: 3
//   stack: [0]
// run: -m microjava:etf
//   error: unknown-mnemonic
nop bread return
