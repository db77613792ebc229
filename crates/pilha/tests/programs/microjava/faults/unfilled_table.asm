dataSize=9
const_0
invokevirtual area // fault: bad-address
