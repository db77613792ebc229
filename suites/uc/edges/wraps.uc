void main()
{
    printf(2147483647 + 1, "\n");
    printf(65537 * 65537, "\n");
}
