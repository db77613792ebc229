mainPC=2 // error: bad-entry
const_0 return
