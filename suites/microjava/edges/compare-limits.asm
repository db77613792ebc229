/* The difference of these operands does not fit in 32 bits. */
_main_: enter 0 0
        const 1 const -2147483648 const 1 jlt lt0 pop const 0
lt0:    const 12 print
        const 1 const 2147483647 const -1 jlt lt1 pop const 0
lt1:    const 12 print
        const 1 const -2147483648 const 1 jge ge0 pop const 0
ge0:    const 12 print
        const 1 const 2147483647 const -1 jge ge1 pop const 0
ge1:    const 12 print
        exit return
