void main()
{
    int a;
    int v[];
    printf(111, "\n");
    v = new int[2]; v[2] = a;
    printf(999, "\n");
}
