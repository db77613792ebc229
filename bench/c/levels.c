// Nested procedures, with their static links spelled out as pointers.
#include <stdio.h>
struct walk { int depth, sum; };
struct visit { struct walk *outer; int step; };
int total;
static void add(struct visit *visit) {
    visit->outer->sum = (visit->outer->sum + visit->step * visit->outer->depth + total) % 1009;
}
static void visit(struct walk *walk) {
    struct visit own = {walk, 0};
    while (own.step < 20) {
        add(&own);
        own.step = own.step + 1;
    }
}
static void walk(int depth) {
    struct walk own = {depth, 0};
    if (depth > 0) {
        walk(depth - 1);
        visit(&own);
        total = (total + own.sum) % 10007;
        walk(depth - 1);
    }
}
int main() {
    walk(20);
    printf("%d\n", total);
}
