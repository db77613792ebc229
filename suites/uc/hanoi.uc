/* Recursion keeps each call's own parameters. */
int move(int discs, int from, int to)
{
    int moves;
    if (discs == 0) return 0;
    moves = move(discs - 1, from, 6 - from - to);
    printf(from, " to ", to, "\n");
    return moves + 1 + move(discs - 1, 6 - from - to, to);
}

void main() { printf(move(3, 1, 3), " moves\n"); }
