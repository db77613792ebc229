void main() { int a; a = 1 printf(a); }
