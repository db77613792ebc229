// run:
//   input: "1"
//   stack: [0]
// run:
//   input: "2"
//   fault: index-out-of-bounds
// run:
//   input: "-1"
//   fault: index-out-of-bounds
const 2
newarray
scani
aload
return
