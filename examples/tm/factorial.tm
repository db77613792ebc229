* The factorial of a positive number. The jump at 1 is written after its target is known.
0: IN 0,0,0
2: LDC 1,1(0)
3: LDC 2,1(0)
4: MUL 1,1,0
5: SUB 0,0,2
6: JNE 0,-3(7)
7: OUT 1,0,0
1: JLE 0,6(7)
8: HALT 0,0,0
