// A call sees its table as it is now, also once the loop is hot. Entry 0 is `a` or `b` by turns,
// and its method changes halfway. That gives 10000 * (1 + 10 + 2 * 100).
// stack: [2110000]
one:     const_1 return
ten:     const 10 return
hundred: const 100 return
_main_:  enter 0 2
         .table 0 a one a hundred
again:   load_0 const 5000 div const_2 rem const "a" add putstatic 0
         load_0 const 20000 jne same
         const ten putstatic 2
same:    const_0 invokevirtual a
         load_1 add store_1
         inc 0,1
         load_0 const 40000 jlt again
         load_1
         exit return
