void main()
{
    int a;
    int v[];
    printf(111, "\n");
    v = new int[2]; a = -1; v[a] = 1;
    printf(999, "\n");
}
