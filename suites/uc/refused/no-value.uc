void f() { }

void main()
{
    int a;
    a = f();
}
