// run: --max-output 3
// output: "   "
const_1 const 200000
print // fault: output-limit
return
