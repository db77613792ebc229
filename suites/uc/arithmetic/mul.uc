void main()
{
    int a, b;
    a = 6; b = 7; printf(a * b, "\n");
    a = 300; b = 500; printf(a * b, "\n");
}
