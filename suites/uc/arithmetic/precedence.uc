void main()
{
    printf(2 + 3 * 4, "\n");
    printf((2 + 3) * 4, "\n");
    printf(20 - 12 / 4, "\n");
}
