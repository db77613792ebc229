void main() { printf(2 * 21); }
