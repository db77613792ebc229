void main()
{
    int iffy, sem, Sem, n1;
    iffy = 1; sem = 2; Sem = 3; n1 = 4;
    printf(iffy, sem, Sem, n1, "\n");
}
