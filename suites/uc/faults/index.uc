void main() { int v[]; v = new int[2]; printf("before\n"); v[2] = 1; printf("after\n"); }
