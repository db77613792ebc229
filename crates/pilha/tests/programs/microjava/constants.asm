// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [0, 1, 2, 3, 4, 5, -1, -2147483648, 2147483647, 97, 10, 233, 0]
_main_: const_0 const_1 const_2 const_3 const_4 CONST5 const_m1
        const -2147483648 const 2147483647
        const "a" const "\n" const "é" const _main_
        const_1 pop
        return
