// run: -m microjava:jku
const_0 const_0
.byte 59 // fault: unknown-instruction
