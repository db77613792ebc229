/* An else belongs to the nearest if. */
void main()
{
    if (1 == 1) if (1 == 2) printf("wrong\n"); else printf("inner\n");
    if (1 == 2) if (1 == 1) printf("wrong\n"); else printf("wrong\n");
    printf("end\n");
}
