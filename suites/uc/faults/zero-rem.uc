void main()
{
    int a;
    printf(111, "\n");
    a = 0; a = 7 % a;
    printf(999, "\n");
}
