void main() { total = 1; }
