const int N = 12;
const int M = -5;

void main()
{
    printf(N, "\n");
    printf(M, "\n");
}
