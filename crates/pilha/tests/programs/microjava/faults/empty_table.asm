.table 0
const_0
invokevirtual area // fault: unknown-method
