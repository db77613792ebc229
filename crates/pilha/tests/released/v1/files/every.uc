/* Every construct of uC. /* Comments nest. */ */
const int THREE = 3;
const int BELOW = -7;
int calls, shared[];
$d
int twice(int n) { calls = calls + 1; return n * 2; }
int late;

int range[](int n)  // a function may give an array
{
    int v[], i;
    v = new int[n];
    for (i = 0; i < n; i = i + 1) v[i] = i;
    return v;
}

void relations(int a, int b)
{
    if (a == b) printf("="); if (a != b) printf("#");
    if (a < b) printf("<"); if (a <= b) printf("[");
    if (a > b) printf(">"); if ((a >= b)) printf("]");
    printf(" ");
}

void name(int v[], int i)
{
    switch (v[i]) {
        case -1: printf("minus "); printf("one");
        case 0: { int hidden; hidden = 5; }
        case 1: return;
        default: printf("many");
    }
    switch (i) { case 1: printf(hidden); }
    printf(";");
}

void main()
{
    int a, break;
    a = 17;
    printf(a + 2 * THREE, " ", (a + 2) * THREE, " ", a / BELOW, " ", a % BELOW, " ", 10 - 4 - 3, "\n");
    printf(a-1, " ", a -1, " ", a--1, " ", 2 * -a, " ", -a * 2, " ", -BELOW, " ", - -a, " ", 010, "\n");
    printf(-2147483648, " ", 2147483647 + 1, "\n");
    printf("tab\t\"quoted\" back\\slash \q /* not a comment */ ação\n");
    relations(1, 2); relations(2, 2); relations(3, 2);
    shared = new int {-1, 0, 1, 9};
    break = 0;
    while (break < len(shared)) { name(shared, break); break = break + 1; }
    ;
    twice(twice(1));
    len(shared);
    late = len(range(4));
    int calls;
    if (calls == 0) if (late == 0) printf("wrong"); else printf("\nnearest ");
    if (late == 1) printf("one"); else if (late == 4) printf("four"); else printf("other");
    if (shared == shared) if (shared != range(1)) printf(" same\n");
    scanf(a); scanf(shared[1]);
    printf(a, " ", shared[1], "\n");
}
