/* Backtracking: place N queens so that none attacks another. Shows the first way, and counts all. */

const int N = 6;
int column[];  /* of the queen in each row */

int isSafe(int row, int candidate)
{
    int above, distance;
    for (above = 0; above < row; above = above + 1) {
        distance = column[above] - candidate;
        if (distance < 0) distance = -distance;
        if (distance == 0) return 0;
        if (distance == row - above) return 0;
    }
    return 1;
}

void draw()
{
    int row, square;
    for (row = 0; row < N; row = row + 1) {
        for (square = 0; square < N; square = square + 1)
            if (square == column[row]) printf(" Q"); else printf(" .");
        printf("\n");
    }
}

/* Adds the ways to fill the rows from this one on to those found so far. */
int solve(int row, int found)
{
    int candidate;
    if (row == N) {
        if (found == 0) draw();
        return found + 1;
    }
    for (candidate = 0; candidate < N; candidate = candidate + 1)
        if (isSafe(row, candidate) == 1) {
            column[row] = candidate;
            found = solve(row + 1, found);
        }
    return found;
}

void main()
{
    column = new int[N];
    printf(solve(0, 0), " ways\n");
}
