.table 0 area f
const_m1
invokevirtual area // fault: bad-address
f: return
