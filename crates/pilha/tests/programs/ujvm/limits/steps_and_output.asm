// run: --max-steps 4 --max-output 6
//   output: "abc123"
// run: --max-steps 3
//   output: "abc123"
//   fault: step-limit
//   address: 9
// run: --max-steps 0
//   fault: step-limit
//   steps: 0
// run: --max-output 5
//   output: "abc12"
//   fault: output-limit
// run: --max-output 0
//   fault: output-limit
prints "abc"
const 123
printi
return
