// Counts the points of a grid that belong to the Mandelbrot set.
#include <stdio.h>
int main() {
    int row, column, turns, inside;
    float x, y, next;
    inside = 0;
    row = 0;
    while (row < 600) {
        column = 0;
        while (column < 600) {
            x = 0.0f;
            y = 0.0f;
            turns = 0;
            while (turns < 200) {
                next = x * x - y * y + (column / 200.0f - 2.0f);
                y = 2.0f * x * y + (row / 250.0f - 1.25f);
                x = next;
                turns = turns + 1;
                if (x * x + y * y > 4.0f) {
                    turns = 1000;
                }
            }
            if (turns == 200) {
                inside = inside + 1;
            }
            column = column + 1;
        }
        row = row + 1;
    }
    printf("%d\n", inside);
}
