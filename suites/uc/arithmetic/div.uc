void main()
{
    int a, b;
    a = 84; b = 2; printf(a / b, "\n");
    a = 47; b = 6; printf(a / b, "\n");
    a = 0; b = 5; printf(a / b, "\n");
}
