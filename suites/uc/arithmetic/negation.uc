void main()
{
    int a;
    a = 7;
    printf(-a, "\n");
    printf(-a + 3, "\n");
    printf(-(a + 3), "\n");
}
