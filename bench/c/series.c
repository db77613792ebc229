// Sums 1/k^2 in doubles, and prints the first digit after the point.
#include <stdio.h>
int main() {
    double sum = 0;
    for (int k = 1; k < 40000000; k++) {
        sum = sum + 1.0 / ((double)k * (double)k);
    }
    printf("%d\n", (int)(sum * 10) % 10);
}
