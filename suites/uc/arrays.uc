/* Arrays start as zeros, and are passed by reference. */
void twice(int v[]) { int i; for (i = 0; i < len(v); i = i + 1) v[i] = v[i] * 2; }

void main()
{
    int zeros[], primes[];
    zeros = new int[2 + 2];
    primes = new int { 2, 3, 5 };
    twice(primes);
    printf(len(zeros), " ", zeros[3], " ", primes[0], " ", primes[len(primes) - 1], "\n");
}
