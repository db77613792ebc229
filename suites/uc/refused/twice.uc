void main()
{
    int a, a;
    a = 1;
}
