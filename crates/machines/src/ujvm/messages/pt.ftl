ujvm-about = µJVM, a máquina da disciplina de compiladores da UFAM, Manaus
ujvm-about-up = a numeração da apostila, com a assinatura UP
ujvm-about-uc = a numeração das ferramentas distribuídas na disciplina, com a assinatura UC

## The object file

ujvm-truncated = o objeto termina no byte { $end }: o cabeçalho promete { $claimed } bytes de código e strings, mas há apenas { $actual }
    .help = verifique se o compilador fecha o arquivo, e se o tamanho no byte 2 não inclui os 18 bytes do cabeçalho
ujvm-bad-header = o campo { $field } do cabeçalho, no byte { $offset }, vale { $value }; deve estar entre { $least } e { $most }
    .help = depois da assinatura vêm o tamanho de código e strings, o número de globais, mainPC e strzStart, cada um com quatro bytes, o mais significativo primeiro
ujvm-trailing-bytes = { bytecode-trailing-bytes }
    .help = como na VM da disciplina, o excesso não é carregado; o tamanho no byte 2 deve somar o código e as strings
ujvm-dialect-ignored = este objeto está no dialeto `{ $actual }`, por isso `{ $chosen }` foi ignorado
    .help = é o cabeçalho do objeto que define seu dialeto

## Assembly and listings

ujvm-dialect-assumed = gerando para o dialeto `up`, que foi presumido
    .label = seu código é diferente em `uc`
    .help = a VM distribuída na disciplina só carrega `-m ujvm:uc`; `-m ujvm:up` confirma a numeração da apostila
ujvm-bad-magic = a assinatura deve ser UP ou UC, não `{ $text }`
    .label = assinatura desconhecida
ujvm-wrong-size = o cabeçalho indica { $claimed } bytes, mas a listagem tem { $actual }
    .label = código e strings juntos
    .help = { bytecode-listing-edited }
ujvm-address-too-large = o endereço { $address } ultrapassa o limite da µJVM, que é { $most }
    .label = o operando tem só 16 bits

## Faults

ujvm-bad-string = `{ $instruction }` aponta para além do fim do objeto
    .label = não há string nesse endereço
    .help = o endereço de uma string conta a partir do início do código, e o tamanho no cabeçalho deve incluir as strings
ujvm-unknown-opcode = não existe instrução com o código { $opcode }
    .label = não é uma instrução
    .help = um desvio pode ter caído no meio de um operando, ou os códigos são os do outro dialeto: `enter` é 27 com a assinatura UP e 26 com UC

## Findings of `check`

ujvm-string-in-code = o endereço { $address } fica no código, e não entre as strings
    .label = imprime instruções como texto
    .help = o endereço de uma string conta do início do código: some o tamanho do código quando for conhecido
ujvm-inside-string = o endereço { $address } fica no meio de uma string
    .label = imprime só o final dela
    .help = conte cada string em bytes, com o zero final
ujvm-endless-string = a string no endereço { $address } não tem o zero final
    .label = vai até o fim do objeto

## Instructions, for `explain` and the manual

ujvm-op-load = { bytecode-op-load }
ujvm-op-store = { bytecode-op-store }
ujvm-op-getstatic = { bytecode-op-getstatic }
ujvm-op-putstatic = { bytecode-op-putstatic }
ujvm-op-const = { bytecode-op-const }
ujvm-op-add = { bytecode-op-add }
ujvm-op-sub = { bytecode-op-sub }
ujvm-op-mul = { bytecode-op-mul }
ujvm-op-div = { bytecode-op-div }
ujvm-op-rem = { bytecode-op-rem }
ujvm-op-neg = { bytecode-op-neg }
ujvm-op-newarray = Aloca um vetor de zeros.
ujvm-op-aload = { bytecode-op-aload }
ujvm-op-astore = { bytecode-op-astore }
ujvm-op-arraylength = { bytecode-op-arraylength }
ujvm-op-pop = { bytecode-op-pop }
ujvm-op-jmp = { bytecode-op-jmp }
ujvm-op-jeq = { bytecode-op-jeq }
ujvm-op-jne = { bytecode-op-jne }
ujvm-op-jlt = { bytecode-op-jlt }
ujvm-op-jle = { bytecode-op-jle }
ujvm-op-jgt = { bytecode-op-jgt }
ujvm-op-jge = { bytecode-op-jge }
ujvm-op-call = { bytecode-op-call }
ujvm-op-return = { bytecode-op-return }
ujvm-op-enter = { bytecode-op-enter }
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-exit = { bytecode-op-exit }
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-printi = Imprime um inteiro, sem espaço nem quebra de linha.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-scani = Lê uma linha como inteiro, ou como 0 se não for um.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-prints = Imprime a string no endereço do operando, até o byte zero.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-trap = { bytecode-op-trap }
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
