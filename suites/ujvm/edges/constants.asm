/* An operand has four bytes, and only the first has a sign. */
_main_: enter 0 0
        const 128 printi prints "\n"
        const 255 printi prints "\n"
        const 256 printi prints "\n"
        const 32768 printi prints "\n"
        const 65536 printi prints "\n"
        const 8421504 printi prints "\n"
        const 2147483647 printi prints "\n"
        const -129 printi prints "\n"
        const -2147483648 printi prints "\n"
        exit return
