void main()
{
    printf("one\ttwo\n", "", "answer = ", 42, "\n");
}
