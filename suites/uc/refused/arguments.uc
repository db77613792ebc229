int twice(int n) { return n * 2; }

void main() { printf(twice(1, 2)); }
