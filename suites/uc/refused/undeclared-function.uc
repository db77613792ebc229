void main()
{
    f();
}
