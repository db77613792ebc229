// run: -m ujvm:up
// run: -m ujvm:uc
const -12
printi              // output: "-12"
const 3
printi              // output: "3"
prints "a\tb\r\n"   // output: "a\tb\r\n"
prints ""
prints "ação"       // output: "ação"
prints "\xE7\x80"   // output: "ç€"
prints "/*x*/\""    // output: "/*x*/\""
return
