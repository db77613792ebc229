void main()
{
    printf(128, "\n");
    printf(256, "\n");
    printf(32768, "\n");
    printf(65536, "\n");
    printf(2147483647, "\n");
    printf(-2147483647, "\n");
}
