// Hofstadter's female and male sequences, which call each other.
#include <stdio.h>
int male(int n);
int female(int n) {
    if (n == 0) {
        return 1;
    }
    return n - male(female(n - 1));
}
int male(int n) {
    if (n == 0) {
        return 0;
    }
    return n - female(male(n - 1));
}
int main() {
    printf("%d\n", female(130));
}
