void main()
{
    int a, b;
    scanf(a);
    scanf(b);
    printf(b, "\n");
    printf(a, "\n");
}
