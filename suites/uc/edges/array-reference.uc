void main()
{
    int v[], w[];
    v = new int[2];
    w = v;
    w[1] = 7;
    printf(v[1], "\n");
}
