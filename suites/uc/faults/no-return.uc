int sign(int n) { if (n > 0) return 1; }

void main()
{
    int a;
    printf(111, "\n");
    a = sign(0);
    printf(999, "\n");
}
