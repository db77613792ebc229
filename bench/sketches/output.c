// Two million numbers, a line each.
#include <stdio.h>
int main() {
    int n;
    n = 0;
    while (n < 2000000) {
        printf("%d\n", n * 7 % 100003);
        n = n + 1;
    }
}
