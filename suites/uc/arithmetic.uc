/* Precedence, left association, and the signs of quotient and remainder. */
const int BIG = 100000;

void main()
{
    int a, b;
    a = 23; b = -4;
    printf(2 + 3 * 4, " ", (2 + 3) * 4, " ", 20 - 5 - 3, " ", 100 / 10 / 5, "\n");
    printf(a / b, " ", a % b, " ", -a + 3, " ", BIG * 3, "\n");
}
