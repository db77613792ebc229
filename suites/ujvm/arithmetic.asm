/* The deeper operand is the left one, division truncates, and sums wrap. */
_main_: enter 0 0
        const 10 const 3 sub printi prints " "
        const -7 const 2 div printi prints " "
        const -7 const 2 rem printi prints " "
        const 6 const 70000 mul neg printi prints " "
        const 1 const 2 pop printi prints " "
        const 2147483647 const 1 add printi prints "\n"
        exit return
