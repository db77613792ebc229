neighbour-pm0-registers = este é um programa para a máquina de registradores PM/0, que o pilha não executa
    .label = um código, um registrador, um nível e um operando
    .help = execute-o na VM do seu curso; `pilha machines` lista as máquinas que o pilha executa
