const int N = 1;

void main()
{
    N = 2;
}
