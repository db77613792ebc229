// run: -m microjava:etf
const_0
.byte 58 // fault: bad-operand
const_1 const_2 const_3 const_4 return
