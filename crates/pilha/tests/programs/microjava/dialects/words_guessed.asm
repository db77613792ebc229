// stack: [0]
enter 0 1
new 2 store_0 // warning: dialect-assumed
new 2 const 7 putfield 0
load_0 getfield 1
exit return
