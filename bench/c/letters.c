#include <stdio.h>
// Reads and writes an array of bytes.
signed char text[4000];
int main() {
    int total = 0;
    for (int round = 0; round < 8000; round++) {
        for (int i = 1; i < 4000; i++) {
            text[i] = (text[i - 1] + text[i] + round) % 26 + 97;
        }
        total = total + text[3999];
    }
    printf("%d\n", total);
}
