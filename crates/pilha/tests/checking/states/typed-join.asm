# Where the paths meet, the top is an integer or a real.
REA 1
LDI 0
BGR
JMF real
LDI 1
JMP both
real: LDR 2.5
both: WRT
STP
