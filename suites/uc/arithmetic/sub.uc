void main()
{
    int a, b;
    a = 50; b = 8; printf(a - b, "\n");
    a = 8; b = 50; printf(a - b, "\n");
    a = 5; b = -3; printf(a - b, "\n");
    a = 5; b = 0; printf(a - b, "\n");
}
