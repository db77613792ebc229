void main()
{
    /* One /* inside */ another. */
    printf(1 /* between */ + 2, "\n");
    printf("/* no comment */\n");
}
