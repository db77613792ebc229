// Backtracking: a recursive function with a loop, a helper and global arrays.
#include <stdio.h>
int size, solutions;
int columns[16], rising[32], falling[32];
int mark(int row, int column, int taken) {
    columns[column] = taken;
    rising[row + column] = taken;
    falling[row - column + size] = taken;
    return 0;
}
int place(int row) {
    int column, ignored;
    if (row == size) {
        solutions = solutions + 1;
        return 0;
    }
    column = 0;
    while (column < size) {
        if (columns[column] + rising[row + column] + falling[row - column + size] == 0) {
            ignored = mark(row, column, 1);
            ignored = place(row + 1);
            ignored = mark(row, column, 0);
        }
        column = column + 1;
    }
    return 0;
}
int main() {
    int ignored;
    size = 12;
    ignored = place(0);
    printf("%d\n", solutions);
}
