/* Prints 1 where the jump is taken. */
_main_: enter 0 0
        const 1 const 1 const 2 jlt lt0 pop const 0
lt0:    printi prints "\n"
        const 1 const 2 const 2 jlt lt1 pop const 0
lt1:    printi prints "\n"
        const 1 const 3 const 2 jlt lt2 pop const 0
lt2:    printi prints "\n"
        const 1 const -3 const 2 jlt lt3 pop const 0
lt3:    printi prints "\n"
        exit return
