/* One case runs, and none falls through. */
void main()
{
    int n;
    for (n = -1; n < 3; n = n + 1)
        switch (n) {
            case -1: printf("minus "); printf("one\n");
            case 0: printf("zero\n");
            case 2: printf("two\n");
            default: printf("other\n");
        }
}
