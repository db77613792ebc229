/* A byte keeps the low eight bits, and is loaded with its sign. */
_main_: enter 0 1
        const 2 newarray 0 store 0
        load 0 const 1 const 456 bastore
        load 0 const 1 baload const 12 print
        load 0 const 0 baload const 12 print
        exit return
