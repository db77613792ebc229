/* The jump is longer than a byte can say. */
_main_: enter 0 0
        jmp end
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
        const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop const 1000 pop
end:    const 7 const 12 print
        exit return
