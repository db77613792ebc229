void main()
{
    printf(20 - 5 - 3, "\n");
    printf(100 / 10 / 5, "\n");
    printf(7 * 3 / 2, "\n");
}
