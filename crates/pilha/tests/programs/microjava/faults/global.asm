dataSize=1
const_1
putstatic 1 // fault: bad-address
