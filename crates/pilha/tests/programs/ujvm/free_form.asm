// output: "12"
// steps: 6
/* comments /* nest */ trap 9 */ CONST 1 Printi jmp 11 trap 9
const
2 printi return
