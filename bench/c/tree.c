#include <stdio.h>
#include <stdlib.h>
// An expression's tree, evaluated by recursive virtual calls.
typedef struct Node Node;
typedef struct { int (*value)(Node *, int); } Class;
struct Node { const Class *class; Node *left, *right; int number; };
int leaf(Node *n, int x) { return n->number + x; }
int sum(Node *n, int x) { return n->left->class->value(n->left, x) + n->right->class->value(n->right, x); }
int product(Node *n, int x) {
    return n->left->class->value(n->left, x) % 1000 * (n->right->class->value(n->right, x) % 1000);
}
Class classes[3] = {{leaf}, {sum}, {product}};
int seed = 1;
Node *grow(int depth) {
    Node *n = calloc(1, sizeof(Node));
    seed = (seed * 1103 + 12345) % 65521;
    n->number = seed;
    n->class = &classes[0];
    if (depth > 0) {
        n->class = &classes[1 + seed % 2];
        n->left = grow(depth - 1);
        n->right = grow(depth - 1);
    }
    return n;
}
int main() {
    Node *root = grow(10);
    int total = 0;
    for (int x = 0; x < 15000; x++) {
        total = (total + root->class->value(root, x)) % 1000003;
    }
    printf("%d\n", total);
}
