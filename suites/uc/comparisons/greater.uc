void main()
{
    int a;
    a = 1; if (a > 2) printf("yes\n"); else printf("no\n");
    a = 2; if (a > 2) printf("yes\n"); else printf("no\n");
    a = 3; if (a > 2) printf("yes\n"); else printf("no\n");
    a = -3; if (a > 2) printf("yes\n"); else printf("no\n");
}
