cvm-about = CVM, a máquina de uma disciplina de programação da Ca' Foscari, Veneza

cvm-space-registers = banco de registradores

## Files

cvm-text-ignored = o texto `{ $text }` foi ignorado
    .label = não é um número
    .help = comece os comentários com `;`
cvm-numbers-ignored = só o primeiro número desta linha foi carregado
    .label = ignorado
    .help = escreva um número por linha e confira a contagem no início
cvm-wrong-count = a contagem diz { $count }, mas depois dela há { $actual ->
        [1] uma palavra
       *[other] { $actual } palavras
    }
    .label = deveria ser { $actual }
    .help = todas foram carregadas; outra VM pode carregar só as que a contagem indica
cvm-three-numbers = todas as linhas têm três números, o que não parece um arquivo CVM
    .label = três números
    .help = se forem instruções PL/0 com os códigos da apostila de KIV/FJP, em que 7 é RET e 8 é INT, use `-m pl0`; os códigos de outros cursos significam outra coisa ali
cvm-rows-of-numbers = todas as linhas têm { $count } números, o que não parece um arquivo CVM
    .help = `pilha machines` lista as máquinas que o pilha executa
cvm-expected-register = era esperado um registrador, mas foi encontrado `{ $text }`
    .label = os registradores vão de R0 a R31
cvm-mov-register = MOV recebe um número, não o registrador `{ $text }`
    .label = deve ser um número
    .help = para copiar um registrador, use PUSH nele e POP no outro
cvm-no-such-register = o registrador `{ $text }` não existe
    .label = os registradores vão de R0 a R31
cvm-faults-when-reached = o programa falha se chegar a esta instrução

## Faults

cvm-empty-stack = `{ $instruction }` precisa de um valor, mas a pilha está vazia
    .label = não há mais nada para desempilhar
    .help = JZ, JPOS e JNEG desempilham mesmo quando não desviam, e RET precisa do endereço que CALL empilhou
cvm-bad-register = o registrador R{ $address } não existe
    .label = os registradores vão de R0 a R31
    .help = pode faltar uma palavra acima, ou um desvio pode ter caído no meio de uma instrução
cvm-overflow = o resultado de `{ $instruction }` não cabe em 32 bits
    .label = os operandos são { $left } e { $right }
    .help = um resultado deve estar entre -2147483648 e 2147483647
cvm-unknown-opcode = não existe instrução com o código { $opcode }
    .label = não é uma instrução
    .help = pode faltar uma palavra acima, ou um desvio pode ter caído no meio de uma instrução; os endereços contam palavras a partir de 0, sem a contagem inicial
cvm-other-exam = não existe instrução com o código { $opcode }; os códigos de 71 a 83 são de outra prova desta disciplina
    .label = não é uma instrução desta máquina
    .help = os arquivos daquela prova também terminam em `.cvm`, mas são para outra máquina

## Instructions, for `explain` and the manual

cvm-op-halt = Termina a execução.
cvm-op-display = Imprime o registrador e uma quebra de linha.
cvm-op-print_stack = Imprime as n células do topo, a mais alta primeiro, sem desempilhar.
cvm-op-push = Empilha o registrador.
cvm-op-pop = Desempilha para o registrador.
cvm-op-mov = Põe o número n no registrador.
cvm-op-call = Empilha o próximo endereço e desvia.
cvm-op-ret = Desempilha um endereço e desvia para ele.
cvm-op-jmp = Desvia para o rótulo.
cvm-op-jz = Desempilha um valor em todo caso, e desvia se ele é zero.
cvm-op-jpos = Desempilha um valor em todo caso, e desvia se ele é positivo.
cvm-op-jneg = Desempilha um valor em todo caso, e desvia se ele é negativo.
cvm-op-add = Empilha a + b, onde a é o primeiro registrador e b o segundo.
cvm-op-sub = Empilha a - b, onde a é o primeiro registrador e b o segundo.
cvm-op-mul = Empilha a × b, onde a é o primeiro registrador e b o segundo.
cvm-op-div = Empilha a / b, onde a é o primeiro registrador e b o segundo.
