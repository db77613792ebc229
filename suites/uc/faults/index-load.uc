void main()
{
    int a;
    int v[];
    printf(111, "\n");
    v = new int[2]; a = v[2];
    printf(999, "\n");
}
