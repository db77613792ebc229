# One path pushes a value more. What follows from that is not reported.
REA 1
LDI 0
BGR
JMF both
LDI 1
both: WRT
STP
