// Press Run to add three squares.
int square(int n) {
    return n * n;
}

void main() {
    int i, sum;
    for (i = 1; i <= 3; i = i + 1)
        sum = sum + square(i);
    printf("Sum: ", sum, "\n");
}
