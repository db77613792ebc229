void main()
{
    int a, b;
    a = 47; b = 6; printf(a % b, "\n");
    a = 3; b = 8; printf(a % b, "\n");
    a = 12; b = 4; printf(a % b, "\n");
}
