/* A game: take 1, 2 or 3 matches in turn. Whoever takes the last one wins. */

const int MATCHES = 13;

/* Returns 0 if the player gives up, which the end of the input also does. */
int ask(int left)
{
    int taken;
    while (1 == 1) {
        printf(left, " left. How many do you take (0 gives up)?\n");
        scanf(taken);
        if (taken >= 0) if (taken <= 3) if (taken <= left) return taken;
        printf("That is not allowed.\n");
    }
}

/* Whoever faces a multiple of 4 loses. */
int choose(int left)
{
    int extra;
    extra = left % 4;
    switch (extra) {
        case 0: return 1;
        default: return extra;
    }
}

void main()
{
    int left, taken;
    left = MATCHES;
    while (left > 0) {
        taken = ask(left);
        left = left - taken;
        if (taken == 0) {
            left = 0;
        } else if (left == 0) {
            printf("You win.\n");
        } else {
            taken = choose(left);
            left = left - taken;
            printf("I take ", taken, ".\n");
            if (left == 0) printf("I win.\n");
        }
    }
}
