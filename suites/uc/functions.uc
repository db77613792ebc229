/* The order of arguments, a name that hides a global, an early return and a dropped result. */
int x;

int digits(int a, int b, int x) { return a * 100 + b * 10 + x; }
int count() { x = x + 1; return x; }
void positive(int n) { if (n <= 0) return; printf(n, " is positive\n"); }

void main()
{
    x = 5;
    printf(digits(1, 2, 3), " ", x, "\n");
    count();
    printf(100 - count(), "\n");
    positive(0);
    positive(8);
}
