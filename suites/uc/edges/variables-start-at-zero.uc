int g;

void main()
{
    int a;
    printf(a, "\n");
    printf(g, "\n");
}
