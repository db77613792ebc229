// Leaves n values, and needs two more cells to count.
// run: --course-limits
//   input: "28"
// run: --course-limits
//   input: "29"
//   fault: stack-overflow
// run:
//   input: "28"
// run:
//   input: "29"
//   warning: course-limit
// run: --stack-size 50
//   input: "48"
// run: --stack-size 50
//   input: "49"
//   fault: stack-overflow
// run:
//   input: "1048574"
//   warning: course-limit
// run:
//   input: "1048575"
//   warning: course-limit
//   fault: stack-overflow
scani
putstatic 0
again: const 7
getstatic 0
const 1
sub
putstatic 0
getstatic 0
const 0
jgt again
return
