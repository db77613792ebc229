void main()
{
    int v[];
    printf(111, "\n");
    v[0] = 1;
    printf(999, "\n");
}
