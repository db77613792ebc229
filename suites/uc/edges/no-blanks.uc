void main()
{
    int a;
    a=5;
    printf(a-1, "\n");
    printf(a+1, "\n");
    printf((a)-1, "\n");
}
