void main()
{
    int a;
    a[0] = 1;
}
