// run: -m ujvm:uc
//   input: "  -5 \n2147483647\n+3"
//   stack: [-5, 2147483647, 3]
// run:
//   input: "1 2\n2147483648\n4\n"
//   stack: [0, 0, 4]
//   warning: input-read-as-zero
// run:
//   input: "\n6\n"
//   stack: [0, 6, 0]
//   warning: input-read-as-zero
// run:
//   stack: [0, 0, 0]
//   warning: input-read-as-zero
scani
scani
scani
return
