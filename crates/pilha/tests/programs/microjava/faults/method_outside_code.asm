.table 0 area 999
const_0
invokevirtual area // fault: bad-jump
