// A frame takes one cell more than its locals, and a call takes one.
// run: --course-limits
//   fault: stack-overflow
//   steps: 2
// run:
//   warning: course-limit
// run: --stack-size 401
// run: --stack-size 399
//   fault: stack-overflow
//   steps: 1
enter 0 199
enter 0 199
call f
exit
exit
f: return
