// Adds up the squares of 1 to 4.
void main() {
    int i, s;
    i = 1;
    s = 0;
    while (i <= 4) {
        s = s + i * i;
        i = i + 1;
    }
    printf(s, "\n");
}
