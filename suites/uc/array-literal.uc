void main()
{
    int v[];
    v = new int { 2, -3, 70000 };
    printf(v[0], "\n");
    printf(v[1], "\n");
    printf(v[2], "\n");
}
