/* c/letters.c. Locals: text, total, round, i. */
_main_: enter 0 4
        const 4000 newarray 0 store_0
rounds: load_2 const 8000 jge done
        const_1 store_3
each:   load_3 const 4000 jge next
        load_0 load_3
        load_0 load_3 const_1 sub baload  load_0 load_3 baload add  load_2 add  const 26 rem  const 97 add
        bastore
        inc 3,1
        jmp each
next:   load_1  load_0 const 3999 baload  add store_1
        inc 2,1
        jmp rounds
done:   load_1 const_0 print  const 10 const_0 bprint
        exit return
