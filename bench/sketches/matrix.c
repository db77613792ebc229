// Three nested loops over three arrays.
#include <stdio.h>
int a[400], b[400], c[400];
int main() {
    int round, i, j, k, sum;
    i = 0;
    while (i < 400) {
        a[i] = i % 17;
        b[i] = i % 13;
        i = i + 1;
    }
    round = 0;
    while (round < 8000) {
        i = 0;
        while (i < 20) {
            j = 0;
            while (j < 20) {
                sum = 0;
                k = 0;
                while (k < 20) {
                    sum = sum + a[i * 20 + k] * b[k * 20 + j];
                    k = k + 1;
                }
                c[i * 20 + j] = sum;
                j = j + 1;
            }
            i = i + 1;
        }
        a[round % 400] = c[round * 7 % 400] % 19;
        round = round + 1;
    }
    printf("%d\n", c[123]);
}
