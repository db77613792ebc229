// The heap starts at 1, and a reference points at the length word.
// stack: [1, 5, 3, 0, 42, 0]
const 3
newarray
putstatic 0
const 0
newarray
putstatic 1
getstatic 0
getstatic 1
getstatic 0
arraylength
getstatic 1
arraylength
getstatic 0
const 2
const 42
astore
getstatic 0
const 2
aload
getstatic 0
const 0
aload
return
