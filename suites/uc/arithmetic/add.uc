void main()
{
    int a, b;
    a = 17; b = 25; printf(a + b, "\n");
    a = 5; b = -8; printf(a + b, "\n");
    a = 5; b = 0; printf(a + b, "\n");
}
