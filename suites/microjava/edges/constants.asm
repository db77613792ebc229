/* An operand has four bytes, and only the first has a sign. */
_main_: enter 0 0
        const 128 const 12 print
        const 255 const 12 print
        const 256 const 12 print
        const 32768 const 12 print
        const 65536 const 12 print
        const 8421504 const 12 print
        const 2147483647 const 12 print
        const -129 const 12 print
        const -2147483648 const 12 print
        exit return
