int one() { return 1; }
int outer() { one(); return 2; }

void main()
{
    printf(100 - outer(), "\n");
}
