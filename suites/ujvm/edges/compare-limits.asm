/* The difference of these operands does not fit in 32 bits. */
_main_: enter 0 0
        const 1 const -2147483648 const 1 jlt lt0 pop const 0
lt0:    printi prints "\n"
        const 1 const 2147483647 const -1 jlt lt1 pop const 0
lt1:    printi prints "\n"
        const 1 const -2147483648 const 1 jge ge0 pop const 0
ge0:    printi prints "\n"
        const 1 const 2147483647 const -1 jge ge1 pop const 0
ge1:    printi prints "\n"
        exit return
