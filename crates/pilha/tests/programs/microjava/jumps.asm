// Each comparison is tried on a smaller, an equal and a greater left side.
// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// output: "010 101 100 110 001 011 "
jeq_: enter 1 1  const_1 load_0 const_1 jeq jeq_yes  pop const_0
jeq_yes: const_0 print  exit return
jne_: enter 1 1  const_1 load_0 const_1 jne jne_yes  pop const_0
jne_yes: const_0 print  exit return
jlt_: enter 1 1  const_1 load_0 const_1 jlt jlt_yes  pop const_0
jlt_yes: const_0 print  exit return
jle_: enter 1 1  const_1 load_0 const_1 jle jle_yes  pop const_0
jle_yes: const_0 print  exit return
jgt_: enter 1 1  const_1 load_0 const_1 jgt jgt_yes  pop const_0
jgt_yes: const_0 print  exit return
jge_: enter 1 1  const_1 load_0 const_1 jge jge_yes  pop const_0
jge_yes: const_0 print  exit return
_main_: jmp start
end:    return
start:
        const_m1 call jeq_  const_1 call jeq_  const_2 call jeq_  const " " const_0 bprint
        const_m1 call jne_  const_1 call jne_  const_2 call jne_  const " " const_0 bprint
        const_m1 call jlt_  const_1 call jlt_  const_2 call jlt_  const " " const_0 bprint
        const_m1 call jle_  const_1 call jle_  const_2 call jle_  const " " const_0 bprint
        const_m1 call jgt_  const_1 call jgt_  const_2 call jgt_  const " " const_0 bprint
        const_m1 call jge_  const_1 call jge_  const_2 call jge_  const " " const_0 bprint
        jmp end
