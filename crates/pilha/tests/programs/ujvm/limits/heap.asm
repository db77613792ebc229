// Null and the length word take a cell each.
// run: --course-limits
//   input: "99998"
// run: --course-limits
//   input: "99999"
//   fault: heap-exhausted
// run:
//   input: "99999"
//   warning: course-limit
// run: --heap-size 10
//   input: "8"
// run: --heap-size 10
//   input: "9"
//   fault: heap-exhausted
// run:
//   input: "16777215"
//   fault: heap-exhausted
// run:
//   input: "2147483647"
//   fault: heap-exhausted
scani
newarray
return
