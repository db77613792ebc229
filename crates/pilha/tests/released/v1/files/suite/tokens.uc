void main() { printf(1, "  ", 2); }
