void main() { printf("7.01"); }
