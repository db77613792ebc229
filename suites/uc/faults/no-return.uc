int sign(int n) { if (n > 0) return 1; }

void main() { printf(sign(4), "\n"); printf(sign(0), "\n"); }
