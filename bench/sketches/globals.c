// Procedures that work on their caller's variables, as Wirth's own examples do.
#include <stdio.h>
int x, y, z, total;
int multiply() {
    int a, b;
    a = x;
    b = y;
    z = 0;
    while (b > 0) {
        if (b % 2 == 1) {
            z = z + a;
        }
        a = 2 * a;
        b = b / 2;
    }
    return 0;
}
int reduce() {
    while (z >= 4096) {
        z = z / 4096 + z % 4096;
    }
    total = (total + z) % 1000003;
    return 0;
}
int main() {
    int ignored;
    x = 1;
    while (x < 2000) {
        y = 1;
        while (y < 2000) {
            ignored = multiply();
            ignored = reduce();
            y = y + 1;
        }
        x = x + 1;
    }
    printf("%d\n", total);
}
