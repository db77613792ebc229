/* Strings, their escapes, and /* nested */ comments. */
void main()
{
    printf("one\ttwo\n", "", "/* no comment */", "\n");
    printf("answer = ", 42, "\n");
}
