// run: --max-output 3
// output: "   "
const_1 const 2147483647
print // fault: output-limit
return
