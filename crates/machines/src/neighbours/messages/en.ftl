neighbour-pm0-registers = this is a program for PM/0's register machine, which pilha does not run
    .label = an opcode, a register, a level and an operand
    .help = run it on your course's VM; `pilha machines` lists the machines that pilha runs
