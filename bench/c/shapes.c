#include <stdio.h>
#include <stdlib.h>
// Virtual calls from one place to three classes, in no order.
typedef struct Shape Shape;
typedef struct { int (*area)(Shape *); void (*resize)(Shape *, int); } Class;
struct Shape { const Class *class; int width, height; };
int square_area(Shape *s) { return s->width * s->width; }
int box_area(Shape *s) { return s->width * s->height; }
int triangle_area(Shape *s) { return s->width * s->height / 2; }
void resize(Shape *s, int by) { s->width = (s->width + by) % 100; }
Class classes[3] = {{square_area, resize}, {box_area, resize}, {triangle_area, resize}};
Shape *shapes[1000];
int main() {
    int seed = 1, total = 0;
    for (int i = 0; i < 1000; i++) {
        seed = (seed * 1103 + 12345) % 65521;
        shapes[i] = calloc(1, sizeof(Shape));
        shapes[i]->class = &classes[seed % 3];
        shapes[i]->height = i;
    }
    for (int round = 0; round < 20000; round++) {
        for (int i = 0; i < 1000; i++) {
            Shape *s = shapes[i];
            s->class->resize(s, i);
            total = (total + s->class->area(s)) % 1000003;
        }
    }
    printf("%d\n", total);
}
