int sum(int n) { if (n == 0) return 0; return 1 + sum(n - 1); }
void main() { printf(sum(40)); }
