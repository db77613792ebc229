dataSize=70000
const_0
invokevirtual area // fault: bad-address
