// run: --stack-size 50
.table 0 f f
f: const_0
invokevirtual f // fault: stack-overflow
