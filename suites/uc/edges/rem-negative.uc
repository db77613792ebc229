void main()
{
    int a, b;
    a = -7; b = 2; printf(a % b, "\n");
    a = 7; b = -2; printf(a % b, "\n");
    a = -7; b = -2; printf(a % b, "\n");
}
