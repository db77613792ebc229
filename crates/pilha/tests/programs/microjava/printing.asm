// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// output: "7|  -42|123|a|  b|č|A|?"
const 7 const_m1 print      call bar
const -42 const_5 print     call bar
const 123 const_2 print     call bar
const "a" const_0 bprint    call bar
const "b" const_3 bprint    call bar
const 269 const_1 bprint    call bar
const 65601 const_1 bprint  call bar
const 55296 const -2147483648 bprint
return
bar: const "|" const_1 bprint return
