## Values, as the object of a sentence

datum-integer = o inteiro { $value }
datum-real = o real { $value }
datum-number = o número { $value }
datum-string = o literal "{ $value }"
datum-boolean = o valor lógico { $value }

## Names of memories, without an article

space-stack = pilha
space-heap = heap

## Faults

division-by-zero = divisão por 0
    .label = divide { $dividend } por 0
    .help = o divisor é o operando da direita; verifique seu valor e se os operandos estão na ordem certa
    .source-help = teste se o divisor é diferente de 0 antes de dividir
stack-overflow = a pilha está cheia
    .label = precisa de mais células do que as { $size } que ela tem
    .help = as causas comuns são uma recursão sem fim e um laço que empilha um valor e nunca o desempilha; `--stack-size` define o tamanho
    .source-help = a causa mais comum é uma recursão que nunca termina; `--stack-size` define o tamanho
stack-underflow = `{ $instruction }` precisa de mais valores do que há na pilha
    .label = não há mais nada para desempilhar
    .help = uma instrução anterior não empilhou seu resultado, ou um valor foi desempilhado duas vezes
out-of-memory = o computador não tem mais memória para: { $space }
    .label = precisa de { $size } células
    .help = o programa pede memória demais, ou um limite como `ulimit -v` deixa pouca para o pilha
heap-exhausted = o heap está cheio
    .label = precisa de mais células do que as { $size } que ele tem
    .help = procure uma alocação dentro de um laço, ou um tamanho grande demais; `--heap-size` define o tamanho
end-of-input = o programa tenta ler, mas a entrada acabou
    .label = não há mais nada para ler
    .help = forneça mais dados, pelo teclado ou com `--input ARQUIVO`
bad-input-integer = era esperado um inteiro na entrada, mas foi lido `{ $text }`
    .label = lê um inteiro de 32 bits
    .help = verifique se os valores da entrada estão na ordem em que o programa os lê
bad-input-real = era esperado um número na entrada, mas foi lido `{ $text }`
    .label = lê um real
    .help = verifique se os valores da entrada estão na ordem em que o programa os lê
bad-jump = desvio para o endereço { $target }, fora do código
    .label = o código vai de { $first } a { $last }
    .help = provavelmente o destino nunca foi preenchido, ou foi contado a partir do lugar errado
bad-return = retorno para o endereço { $target }, fora do código
    .label = o código vai de { $first } a { $last }
    .help = este valor não é um endereço de retorno: algo ficou empilhado sobre o endereço, ou o sobrescreveu
fell-off-code = o programa passou do fim do código
    .label = a última instrução
    .help = o código deve terminar com uma instrução de retorno ou de desvio
cut-instruction = o código termina no meio desta instrução
    .label = faltam os operandos
    .help = o arquivo está incompleto, ou um desvio caiu no meio de outra instrução

## Limits. Counts select on [1], because the category `one` includes 0 in Portuguese.

step-limit = execução parada no limite de { $limit ->
        [1] um passo
       *[other] { $limit } passos
    }
    .label = a próxima instrução
    .help = se for um laço infinito, verifique a condição e o destino do desvio; `--max-steps` define o limite
    .source-help = se este é um laço infinito, verifique se o corpo altera o que o teste compara
time-limit = execução parada no limite de tempo de { $seconds } s, após { $steps ->
        [1] um passo
       *[other] { $steps } passos
    }
    .label = a próxima instrução
    .help = se for um laço infinito, verifique a condição e o destino do desvio; `--timeout` define o limite
    .source-help = se este é um laço infinito, verifique se o corpo altera o que o teste compara
time-limit-waiting = execução parada no limite de tempo de { $seconds } s, enquanto esperava a entrada
    .label = lê aqui
    .help = forneça a entrada do programa, pelo teclado ou com `--input ARQUIVO`
output-limit = execução parada no limite de saída de { $limit ->
        [1] um byte
       *[other] { $limit } bytes
    }
    .label = imprime além do limite
    .help = procure um laço que imprime e nunca termina; `--max-output` define o limite
interrupted = execução interrompida após { $steps ->
        [1] um passo
       *[other] { $steps } passos
    }
    .label = o programa estava aqui
interrupted-waiting = execução interrompida enquanto esperava a entrada
    .label = lê aqui
output-closed = a saída foi fechada antes do fim do programa

## Warnings

course-limit = a VM da disciplina teria parado aqui: ela tem só { $size } células de { $space }
    .label = precisa de mais
    .help = a execução continua; com `--course-limits` ela também para aqui
ran-past-end = o programa passou da última instrução
    .label = não há nada depois desta
    .help = termine o programa com a instrução que para a máquina
input-read-as-zero = a entrada `{ $text }` não é um inteiro e foi lida como 0
    .label = lê uma linha
    .help = coloque um número por linha; as próximas leituras como esta não geram aviso
input-ended-read-as-zero = a entrada acabou, por isso foi lido 0
    .label = lê uma linha
    .help = as próximas leituras como esta não geram aviso

## Notes under a fault

stack-is-empty = a pilha está vazia
printed-nothing = o programa não imprimiu nada, e seu bloco principal não tem variáveis
printed-nothing-variables = o programa não imprimiu nada; estas são as variáveis do bloco principal no final
printed-nothing-more = … e mais { $count }, que `--report` lista
printed-nothing-stores = `--print-stores` imprime cada valor ao ser armazenado
stack-holds = a pilha contém { $depth ->
        [1] um valor
       *[other] { $depth } valores, com o topo por último
    }: { $values }
stack-effect = efeito de `{ $instruction }` na pilha: { $effect }
chain-of-calls = as chamadas em andamento, a partir da mais interna:
call-at-address = `{ $call }` no endereço { $address }
call-at-line = `{ $call }` no endereço { $address }, linha { $line }
calls-repeat = … { $calls ->
        [1] esta chamada se repete
       *[other] estas { $calls } chamadas se repetem
    } { $times ->
        [1] mais uma vez
       *[other] mais { $times } vezes
    }
calls-left-out = … { $count ->
        [1] mais uma chamada
       *[other] mais { $count } chamadas
    }

## --stats

statistics-steps = passos: { $steps }
statistics-calls = chamadas: { $calls }, com profundidade máxima { $depth }
statistics-peak = pico de memória, { $space }: { $cells ->
        [1] 1 célula
       *[other] { $cells } células
    }
