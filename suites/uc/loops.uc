/* Nested loops, and loops that never run. */
void main()
{
    int row, column;
    for (row = 1; row <= 3; row = row + 1) {
        for (column = 1; column <= row; column = column + 1) printf("[", row * column, "]");
        printf("\n");
    }
    for (row = 7; row < 7; row = row + 1) printf("wrong\n");
    while (row < 0) printf("wrong\n");
    printf(row, "\n");
}
