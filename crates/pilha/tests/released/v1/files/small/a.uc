void main() { printf(7); }
