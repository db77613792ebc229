/* Each comparison with a smaller, an equal and a greater left side. */
void main()
{
    int a;
    a = 1;
    while (a < 4) {
        if (a == 2) printf("== "); else printf(".. ");
        if (a != 2) printf("!= "); else printf(".. ");
        if (a < 2) printf("< "); else printf(". ");
        if (a <= 2) printf("<= "); else printf(".. ");
        if (a > 2) printf("> "); else printf(". ");
        if (a >= 2) printf(">=\n"); else printf("..\n");
        a = a + 1;
    }
}
