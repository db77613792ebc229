// Keeps 200 cells on the heap, and replaces one of them at each turn.
#include <stdio.h>
#include <stdlib.h>
int *cells[200];
int main() {
    int total = 0;
    for (int turn = 0; turn < 200; turn++) {
        cells[turn] = malloc(sizeof(int));
        *cells[turn] = turn;
    }
    for (int turn = 0; turn < 5000000; turn++) {
        int slot = turn * 7 % 200;
        total = (total + *cells[slot]) % 100003;
        free(cells[slot]);
        cells[slot] = malloc(sizeof(int));
        *cells[slot] = total;
    }
    printf("%d\n", total);
}
