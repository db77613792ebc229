/* A number wider than its field is not cut, and its sign counts. */
_main_: enter 0 0
        const 12345 const 2 print const -7 const 4 print const 8 const 0 print
        exit return
