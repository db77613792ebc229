/* A byte is stored without its neighbours. */
_main_: enter 0 1
        const 6 newarray 0 store 0
        load 0 const 0 const 10 bastore
        load 0 const 3 const 13 bastore
        load 0 const 4 const 14 bastore
        load 0 const 1 const 11 bastore
        load 0 const 0 baload const 12 print
        load 0 const 1 baload const 12 print
        load 0 const 2 baload const 12 print
        load 0 const 3 baload const 12 print
        load 0 const 4 baload const 12 print
        load 0 const 5 baload const 12 print
        exit return
