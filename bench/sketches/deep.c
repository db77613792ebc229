// A recursion that goes 300 calls deep, again and again.
#include <stdio.h>
int descend(int depth, int seed) {
    if (depth == 0) {
        return seed;
    }
    return (descend(depth - 1, seed + depth) * 3 + depth) % 1009;
}
int main() {
    int round, total;
    round = 0;
    total = 0;
    while (round < 40000) {
        total = (total + descend(300, round)) % 100003;
        round = round + 1;
    }
    printf("%d\n", total);
}
