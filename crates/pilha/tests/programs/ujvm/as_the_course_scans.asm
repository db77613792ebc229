// A string may span lines, and a sign may touch its mnemonic.
// output: "a\nb-1"
prints "a
b" const-1 printi return
