// The course's VM reads 255 as -1, and so pops nothing.
enter 255 0                     // warning: unset-operand
const_1 const_0 print           // output: "1"
exit return
