ujvm-about = µJVM, a máquina da disciplina de compiladores da UFAM, Manaus
ujvm-about-up = a numeração da apostila, com a assinatura UP
ujvm-about-uc = a numeração das ferramentas distribuídas na disciplina, com a assinatura UC

ujvm-space-expressions = pilha de expressão
ujvm-space-frames = pilha de frames
ujvm-space-globals = área de dados

## The object file

ujvm-short-header = o objeto termina no byte { $size }, dentro do cabeçalho de 18 bytes
    .help = verifique se o compilador fecha o arquivo depois de gravá-lo
ujvm-truncated = o objeto termina no byte { $end }: o cabeçalho promete { $claimed } bytes de código e strings, mas há apenas { $actual }
    .help = verifique se o compilador fecha o arquivo, e se o tamanho no byte 2 não inclui os 18 bytes do cabeçalho
ujvm-little-endian = o tamanho no byte 2 do objeto vale { $claimed }, mas há apenas { $actual } bytes após o cabeçalho
    .help = os bytes do tamanho estão invertidos: grave cada número começando pelo byte mais significativo
ujvm-bad-header = o campo { $field } do cabeçalho, no byte { $offset }, vale { $value }; deve estar entre { $least } e { $most }
    .help = depois da assinatura vêm o tamanho de código e strings, o número de globais, mainPC e strzStart, cada um com quatro bytes, o mais significativo primeiro
ujvm-trailing-bytes = o objeto deveria terminar no byte { $end }, mas há { $count ->
        [1] mais um byte
       *[other] mais { $count } bytes
    }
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
    .help = a listagem está incompleta ou foi editada; `pilha list --labels` gera uma forma que pode ser editada sem risco
ujvm-use-labels = provavelmente uma linha acima foi incluída ou removida; `pilha list --labels` gera uma forma que pode ser editada sem risco
ujvm-address-too-large = o endereço { $address } ultrapassa o limite da µJVM, que é { $most }
    .label = o operando tem só 16 bits

## Faults

ujvm-frames-overflow = a pilha de frames está cheia
    .label = precisa de mais células do que as { $size } que ela tem
    .help = a causa comum é uma recursão sem fim; `--stack-size` define o tamanho
ujvm-no-frame = `{ $instruction }` não encontra um frame de onde sair
    .label = a pilha de frames está vazia
    .help = cada `exit` precisa de um `enter` antes; verifique se a função e o mainPC começam no seu `enter`
ujvm-bad-local = esta variável local está no endereço { $address }, fora da pilha de frames
    .label = as células vão de 0 a { $last }
    .help = o frame pointer está errado: verifique se cada `enter` tem exatamente um `exit`
ujvm-bad-global = a global { $address } não existe
    .label = { $size ->
        [0] o cabeçalho não declara globais
        [1] o cabeçalho declara só a global 0
       *[other] o cabeçalho declara só as globais 0 a { $last }
    }
    .help = o número de words em data, no cabeçalho, deve ser a maior global usada mais um
ujvm-bad-array = o endereço { $address } está fora do heap, então isto não é um vetor
    .label = um inteiro é usado como vetor
    .help = empilhe primeiro o vetor, depois o índice e, para `astore`, o valor
ujvm-bad-string = `{ $instruction }` aponta para além do fim do objeto
    .label = não há string nesse endereço
    .help = o endereço de uma string conta a partir do início do código, e o tamanho no cabeçalho deve incluir as strings
ujvm-null = este vetor é nulo
    .label = sua referência é 0
    .help = o vetor nunca foi criado com `newarray`, ou o vetor e o índice foram empilhados na ordem errada
ujvm-bad-index = o índice { $index } está fora dos limites de um vetor de tamanho { $length }
    .label = o índice deve ser pelo menos 0 e menor que { $length }
    .help = verifique o limite do laço, e se o vetor é empilhado antes do índice
ujvm-negative-size = um vetor não pode ter tamanho { $length }
    .label = desempilha um tamanho negativo
ujvm-missing-return = função sem return
    .label = a função chegou ao fim sem um resultado
    .help = em uma função que devolve um valor, todo caminho deve terminar em um `return`
ujvm-trap = o programa encerrou a própria execução com trap { $number }
    .label = este trap
ujvm-unknown-opcode = não existe instrução com o código { $opcode }
    .label = não é uma instrução
    .help = um desvio pode ter caído no meio de um operando, ou os códigos são os do outro dialeto: `enter` é 27 com a assinatura UP e 26 com UC
ujvm-return-without-exit = um frame ainda está aberto: `exit` deve vir antes de `return`

## Findings of `check`

ujvm-parameters-beyond-frame = o tamanho deste frame é { $cells }, mas só os parâmetros já são { $parameters }
    .label = o frame é pequeno demais
    .help = o segundo operando conta parâmetros e variáveis locais juntos
ujvm-signed-operand = a VM do curso lê o operando { $value } como um número negativo
    .label = maior que { $most }
ujvm-string-in-code = o endereço { $address } fica no código, e não entre as strings
    .label = imprime instruções como texto
    .help = o endereço de uma string conta do início do código: some o tamanho do código quando for conhecido
ujvm-inside-string = o endereço { $address } fica no meio de uma string
    .label = imprime só o final dela
    .help = conte cada string em bytes, com o zero final
ujvm-endless-string = a string no endereço { $address } não tem o zero final
    .label = vai até o fim do objeto

## Instructions, for `explain` and the manual

ujvm-op-load = Empilha a variável local `b`, a célula em FP + `b`.
ujvm-op-store = Desempilha para a variável local `b`.
ujvm-op-getstatic = Empilha a variável global `s`.
ujvm-op-putstatic = Desempilha para a variável global `s`.
ujvm-op-const = Empilha o inteiro de 32 bits `w`.
ujvm-op-add = Soma.
ujvm-op-sub = Subtrai o valor do topo do que está abaixo dele.
ujvm-op-mul = Multiplica.
ujvm-op-div = Divide a por b, arredondando para zero.
ujvm-op-rem = O resto de a por b, com o sinal de a.
ujvm-op-neg = Troca o sinal.
ujvm-op-newarray = Aloca um vetor de zeros.
ujvm-op-aload = Lê um elemento. Os índices contam a partir de 0.
ujvm-op-astore = Escreve um elemento.
ujvm-op-arraylength = Dá o número de elementos.
ujvm-op-pop = Descarta o valor do topo.
ujvm-op-jmp = Desvia para o rótulo.
ujvm-op-jeq = Desvia se a = b.
ujvm-op-jne = Desvia se a ≠ b.
ujvm-op-jlt = Desvia se a < b.
ujvm-op-jle = Desvia se a ≤ b.
ujvm-op-jgt = Desvia se a > b.
ujvm-op-jge = Desvia se a ≥ b.
ujvm-op-call = Empilha o próximo endereço em `pstack` e desvia. Os argumentos ficam em `estack`.
ujvm-op-return = Desempilha um endereço de `pstack` e desvia para ele. Se `pstack` está vazia, a execução termina.
ujvm-op-enter = Salva FP e abre um frame. O primeiro operando conta os parâmetros, que são desempilhados; o segundo conta todas as células, e as demais começam em 0.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-exit = Descarta o frame e restaura FP.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-printi = Imprime um inteiro, sem espaço nem quebra de linha.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-scani = Lê uma linha como inteiro, ou como 0 se não for um.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-prints = Imprime a string no endereço do operando, até o byte zero.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
ujvm-op-trap = Falha: com `missing-return` se `b` é 1, senão com `trap`.
    .dialects = Seu opcode é um a menos em `uc` do que em `up`.
