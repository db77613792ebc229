const 0
const 0
aload               // fault: null-reference
