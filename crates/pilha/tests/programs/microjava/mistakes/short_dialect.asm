// run: -m microjava:jku-short
const_0
dup // error: unknown-mnemonic
return
