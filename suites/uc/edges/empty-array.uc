void main()
{
    int v[];
    v = new int[0];
    printf(len(v), "\n");
}
