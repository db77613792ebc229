// stack: [0]
.table 0 areas f are f
const_0
invokevirtual area // fault: unknown-method
f: return
