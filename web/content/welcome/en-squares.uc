// Adds up the squares of 1 to 3. Press Run.
int square(int n) {
    return n * n;
}

void main() {
    int i, sum;
    for (i = 1; i <= 3; i = i + 1)
        sum = sum + square(i);
    printf("Sum: ", sum, "\n");
}
