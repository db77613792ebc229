/* Reads a count and that many numbers, and prints them in order. */
void main()
{
    int v[], n, i, j, kept;
    scanf(n);
    v = new int[n];
    for (i = 0; i < n; i = i + 1) scanf(v[i]);
    for (i = 0; i < n; i = i + 1) {
        for (j = i + 1; j < n; j = j + 1)
            if (v[j] < v[i]) { kept = v[i]; v[i] = v[j]; v[j] = kept; }
        printf(v[i], "\n");
    }
}
