// Prints the name of each jump that is not taken.
// run:
//   input: "1\n2\n"
//   output: "eq gt ge "
// run:
//   input: "2\n2\n"
//   output: "ne lt gt "
// run:
//   input: "2\n-1\n"
//   output: "eq lt le "
// stack: []
scani
putstatic 0
scani
putstatic 1
getstatic 0 getstatic 1 jeq a
prints "eq "
a: getstatic 0 getstatic 1 jne b
prints "ne "
b: getstatic 0 getstatic 1 jlt c
prints "lt "
c: getstatic 0 getstatic 1 jle d
prints "le "
d: getstatic 0 getstatic 1 jgt e
prints "gt "
e: getstatic 0 getstatic 1 jge f
prints "ge "
f: jmp end
prints "jmp"
end: return
