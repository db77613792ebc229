void main()
{
    int a;
    int v[];
    printf(111, "\n");
    a = -1; v = new int[a];
    printf(999, "\n");
}
