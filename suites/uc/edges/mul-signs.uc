void main()
{
    int a, b;
    a = 5; b = 0; printf(a * b, "\n");
    a = 0; b = 5; printf(a * b, "\n");
    a = 5; b = -1; printf(a * b, "\n");
    a = -5; b = 3; printf(a * b, "\n");
    a = -5; b = -3; printf(a * b, "\n");
}
