void main()
{
    int n;
    n = 3;
    while (n > 0) { printf(n, "\n"); n = n - 1; }
}
