// Ackermann's function: deep and irregular, with two of its three calls in tail position.
#include <stdio.h>
int ackermann(int m, int n) {
    if (m == 0) {
        return n + 1;
    }
    if (n == 0) {
        return ackermann(m - 1, 1);
    }
    return ackermann(m - 1, ackermann(m, n - 1));
}
int main() {
    int round, total;
    round = 0;
    total = 0;
    while (round < 20000) {
        total = (total * 3 + ackermann(3, round % 5)) % 100003;
        round = round + 1;
    }
    printf("%d\n", total);
}
