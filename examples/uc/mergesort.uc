/* Merge sort: sort each half, then merge the two. */

void show(int v[])
{
    int i;
    for (i = 0; i < len(v); i = i + 1)
        printf(" ", v[i]);
    printf("\n");
}

/* uC has no `&&` or `||`, so a condition with several parts becomes a function. */
int takesLeft(int v[], int left, int middle, int right, int end)
{
    if (left == middle) return 0;
    if (right == end) return 1;
    if (v[left] <= v[right]) return 1;
    return 0;
}

/* Sorts v[start] to v[end - 1]. */
void sort(int v[], int spare[], int start, int end)
{
    int middle, left, right, i;
    if (end - start < 2) return;
    middle = (start + end) / 2;
    sort(v, spare, start, middle);
    sort(v, spare, middle, end);
    left = start;
    right = middle;
    for (i = start; i < end; i = i + 1) {
        if (takesLeft(v, left, middle, right, end) == 1) {
            spare[i] = v[left];
            left = left + 1;
        } else {
            spare[i] = v[right];
            right = right + 1;
        }
    }
    for (i = start; i < end; i = i + 1)
        v[i] = spare[i];
}

void main()
{
    int v[];
    v = new int {38, -4, 27, 43, 3, 9, 82, 10};
    show(v);
    sort(v, new int[len(v)], 0, len(v));
    show(v);
}
