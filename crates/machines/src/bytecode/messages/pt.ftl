bytecode-space-expressions = pilha de expressão
bytecode-space-frames = pilha de frames
bytecode-space-globals = área de dados

## Files

bytecode-short-header = o objeto termina no byte { $end }, dentro do cabeçalho de { $header } bytes
    .help = verifique se o compilador fecha o arquivo depois de gravá-lo
bytecode-little-endian = o tamanho no byte 2 do objeto vale { $claimed }, mas há apenas { $actual } bytes após o cabeçalho
    .help = os bytes do tamanho estão invertidos: grave cada número começando pelo byte mais significativo
bytecode-trailing-bytes = o objeto deveria terminar no byte { $end }, mas há { $count ->
        [1] mais um byte
       *[other] mais { $count } bytes
    }
bytecode-listing-edited = a listagem está incompleta ou foi editada; `pilha list --labels` gera uma forma que pode ser editada sem risco
bytecode-use-labels = provavelmente uma linha acima foi incluída ou removida; `pilha list --labels` gera uma forma que pode ser editada sem risco

## Faults

bytecode-frames-overflow = a pilha de frames está cheia
    .label = precisa de mais células do que as { $size } que ela tem
    .help = a causa comum é uma recursão sem fim; `--stack-size` define o tamanho
bytecode-no-frame = `{ $instruction }` não encontra um frame de onde sair
    .label = a pilha de frames está vazia
    .help = cada `exit` precisa de um `enter` antes; verifique se a função e o mainPC começam no seu `enter`
bytecode-bad-local = esta variável local está no endereço { $address }, fora da pilha de frames
    .label = as células vão de 0 a { $last }
    .help = o frame pointer está errado: verifique se cada `enter` tem exatamente um `exit`
bytecode-bad-global = a global { $address } não existe
    .label = { $size ->
        [0] o cabeçalho não declara globais
        [1] o cabeçalho declara só a global 0
       *[other] o cabeçalho declara só as globais 0 a { $last }
    }
    .help = o número de words em data, no cabeçalho, deve ser a maior global usada mais um
bytecode-bad-array = o endereço { $address } está fora do heap, então isto não é um vetor
    .label = um inteiro é usado como vetor
    .help = empilhe primeiro o vetor, depois o índice e, para `astore`, o valor
bytecode-null = este vetor é nulo
    .label = sua referência é 0
    .help = o vetor nunca foi criado com `newarray`, ou o vetor e o índice foram empilhados na ordem errada
    .source-help = declarar um vetor não o cria: atribua antes `new int[n]` em uC e MicroJava, ou `novo inteiro[n]` em uPortugol
bytecode-bad-index = o índice { $index } está fora dos limites de um vetor de tamanho { $length }
    .label = o índice deve ser pelo menos 0 e menor que { $length }
    .help = verifique o limite do laço, e se o vetor é empilhado antes do índice
    .source-help = os índices começam em 0, então o último é o tamanho menos 1; verifique o limite do laço
bytecode-negative-size = um vetor não pode ter tamanho { $length }
    .label = desempilha um tamanho negativo
bytecode-missing-return = função sem return
    .label = a função chegou ao fim sem um resultado
    .help = em uma função que devolve um valor, todo caminho deve terminar em um `return`
bytecode-trap = o programa encerrou a própria execução com trap { $number }
    .label = este trap
bytecode-return-without-exit = um frame ainda está aberto: `exit` deve vir antes de `return`

## Findings of `check`

bytecode-parameters-beyond-frame = o tamanho deste frame é { $cells }, mas só os parâmetros já são { $parameters }
    .label = o frame é pequeno demais
    .help = o segundo operando conta parâmetros e variáveis locais juntos
bytecode-signed-operand = a VM do curso lê o operando { $value } como um número negativo
    .label = maior que { $most }

## Instructions that both machines have

bytecode-op-load = Empilha a variável local `b`, a célula em FP + `b`.
bytecode-op-store = Desempilha para a variável local `b`.
bytecode-op-getstatic = Empilha a variável global `s`.
bytecode-op-putstatic = Desempilha para a variável global `s`.
bytecode-op-const = Empilha o inteiro de 32 bits `w`.
bytecode-op-add = Soma.
bytecode-op-sub = Subtrai o valor do topo do que está abaixo dele.
bytecode-op-mul = Multiplica.
bytecode-op-div = Divide a por b, arredondando para zero.
bytecode-op-rem = O resto de a por b, com o sinal de a.
bytecode-op-neg = Troca o sinal.
bytecode-op-aload = Lê um elemento. Os índices contam a partir de 0.
bytecode-op-astore = Escreve um elemento.
bytecode-op-arraylength = Dá o número de elementos.
bytecode-op-pop = Descarta o valor do topo.
bytecode-op-jmp = Desvia para o rótulo.
bytecode-op-jeq = Desvia se a = b.
bytecode-op-jne = Desvia se a ≠ b.
bytecode-op-jlt = Desvia se a < b.
bytecode-op-jle = Desvia se a ≤ b.
bytecode-op-jgt = Desvia se a > b.
bytecode-op-jge = Desvia se a ≥ b.
bytecode-op-call = Empilha o próximo endereço em `pstack` e desvia. Os argumentos ficam em `estack`.
bytecode-op-return = Desempilha um endereço de `pstack` e desvia para ele. Se `pstack` está vazia, a execução termina.
bytecode-op-enter = Salva FP e abre um frame. O primeiro operando conta os parâmetros, que são desempilhados; o segundo conta todas as células, e as demais começam em 0.
bytecode-op-exit = Descarta o frame e restaura FP.
bytecode-op-trap = Falha: com `missing-return` se `b` é 1, senão com `trap`.
