codeSize=3 // error: bad-header
0: const_0
1: return
