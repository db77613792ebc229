## The command line

command-check = Encontra erros sem executar o programa
argument-files = Os programas, ou - para a entrada padrão
option-check-format = text, json, ou github para anotações no GitHub Actions (padrão: text)
option-deny = Com `warnings`, um aviso também dá o código de saída 1
option-sanitize = Interrompe também nos erros que a própria máquina deixa passar
option-graph = Imprime o grafo de fluxo de controle com as alturas da pilha, em DOT do Graphviz
check-summary = erros: { $errors }, avisos: { $warnings }

## A value of which only the type is known, as the object of a sentence

type-integer = um inteiro
type-real = um real
type-number = um número
type-string = uma string
type-boolean = um valor lógico
type-other = um valor de outro tipo

## Other instructions that are part of the story

value-pushed = o valor é empilhado aqui
value-made = o valor foi criado aqui
cell-allocated = a célula é alocada aqui
cell-never-written = sua célula foi alocada aqui, e nunca escrita
frame-sized = o frame recebe seu tamanho aqui
block-allocated = o bloco foi alocado aqui
array-made = o vetor é criado aqui
check-loop-starts = o laço começa aqui
object-made = o objeto foi criado aqui
block-freed = o bloco foi liberado aqui
check-paths-meet = os caminhos se encontram aqui
check-other-path = o outro caminho vem daqui, com altura { $depth }
check-other-way = o outro caminho vem daqui
check-other-return = valores deixados por este retorno: { $depth }
check-extra-value = o valor a mais é empilhado aqui
check-still-there = ele ainda está na pilha aqui
check-frame-opened = o frame é aberto aqui
check-operand-owner = o destino fica dentro desta instrução
check-link-needed = o elo é necessário aqui
check-argument-needed = o procedimento precisa deles aqui
check-called-here = ele é chamado aqui
check-other-call = esta chamada lhe dá outro
check-return-address-popped = o endereço de retorno é desempilhado aqui
sanitizer-link-written = esta chamada escreveu o elo
sanitizer-stored-beyond = foi armazenada aqui, acima do topo
sanitizer-block-before = o bloco mais próximo abaixo dele foi alocado aqui
sanitizer-leaked = blocos alocados aqui e não liberados: { $own }

## Notes

check-some-path = isto acontece em pelo menos um caminho do código, que uma execução pode nunca seguir
check-higher-offsets = outras instruções usam este frame até o deslocamento { $offset }
check-finds-this = `pilha check` encontra isto sem executar: a instrução falha sempre que é alcançada
check-explains-fault = `pilha check` encontrou isto, e é a causa provável da falha acima
unreachable-code = nenhum caminho alcança o código daqui até o endereço { $last }
    .label = instruções que nunca executam: { $count }
check-incomplete = o programa é grande ou emaranhado demais, e só uma parte foi verificada

## The stack

depth-mismatch = dois caminhos chegam ao endereço { $target } com alturas de pilha diferentes, { $depth } e { $other }
    .label = este caminho chega com altura { $depth }
    .help = ou o desvio tem o destino errado, no meio de um comando, ou um caminho deixa de empilhar ou de desempilhar
check-loop-leaks = o desvio de volta ao endereço { $target } faz a pilha crescer { $count } a cada vez
    .label = volta com altura { $depth }, e não { $other }
    .help = ou este desvio tem o destino errado, ou o laço empilha um valor que nunca desempilha
check-loop-drains = o desvio de volta ao endereço { $target } faz a pilha diminuir { $count } a cada vez
    .label = volta com altura { $depth }, e não { $other }
    .help = ou este desvio tem o destino errado, no meio de um comando, ou o laço desempilha um valor que nunca empilhou
check-returns-differ = os retornos deste procedimento deixam quantidades diferentes de valores
    .label = valores deixados por este retorno: { $depth }
    .help = um caminho não tem resultado, ou deixa um valor para trás
pops-variable = `{ $instruction }` desempilha uma variável, pois não resta nenhum operando
    .label = precisa de mais um valor
    .help = falta empilhar um valor antes, ou um desvio cai no meio de um comando
pops-link = `{ $instruction }` desempilha um elo do seu frame, pois não resta nenhum operando
    .label = precisa de mais um valor
    .help = falta empilhar um valor antes, ou um desvio cai no meio de um comando
check-pops-callers-value = `{ $instruction }` precisa de mais valores do que o seu procedimento empilhou
    .label = tira um valor de quem chamou, ou não acha nenhum
    .help = falta empilhar um valor antes, ou uma função de que depende não devolve resultado
unused-value = o valor que `{ $instruction }` empilha nunca é desempilhado
    .label = empilhado aqui
    .help = provavelmente falta um armazenamento ou uma operação depois; um resultado indesejado deve ser desempilhado
check-many-results = esta função retorna com { $count } valores na pilha
    .label = espera-se no máximo um resultado
    .help = provavelmente falta um armazenamento ou uma operação; um resultado indesejado deve ser desempilhado
too-few-arguments = faltam argumentos: o procedimento recebe { $needed }, mas a chamada tem { $given }
    .label = poucos valores na pilha
    .help = empilhe todos os argumentos antes da chamada, e a célula do resultado onde houver uma

## Control

jump-into-operand = o endereço { $target } fica no meio de uma instrução
    .label = um operando será executado como opcode
    .help = um endereço conta também os operandos, e não só as instruções
check-runs-past-end = depois de `{ $instruction }` o programa passa do fim do código
    .label = não leva a nenhuma instrução
    .help = todo caminho deve terminar com uma instrução que retorna ou para a máquina
endless-loop = o laço do endereço { $target } até aqui não tem saída
    .label = uma execução que chega aqui nunca termina
    .help = o teste do laço falta ou é constante, ou o desvio que deveria sair dele tem o destino errado
call-to-zero = esta chamada vai para o endereço 0, onde o procedimento não recebe argumento
    .label = provavelmente era para algo que não tem endereço
check-missing-return = função sem return: um caminho chega ao fim sem resultado
    .label = falha se esse caminho for seguido
no-return-address = `{ $instruction }` toma um valor que não é um endereço de retorno
    .label = nenhuma chamada deixou este valor
    .help = antes de retornar, um procedimento deve retirar exatamente o que pôs na pilha

## Frames

check-frame-in-frame = `{ $instruction }` abre um frame enquanto outro está aberto
    .label = um segundo frame, sem chamada entre eles
    .help = a função anterior pode estar sem `exit` e `return`, ou há um desvio no lugar de uma chamada
check-no-frame-to-leave = `{ $instruction }` fecha um frame que este procedimento não abriu
    .label = nenhum frame está aberto
    .help = cada `exit` precisa de um `enter` antes; confira se as chamadas vão para o `enter`
check-links-buried = o retorno tira as ligações do topo, mas há células acima delas: { $count }
    .help = libere as variáveis antes do retorno e desempilhe todo valor empilhado
check-links-popped = o retorno tira as ligações do topo, mas células delas já foram desempilhadas: { $count }
    .help = um valor foi desempilhado sem ter sido empilhado, ou foram liberadas variáveis demais
check-frame-left-open = `{ $instruction }` executa com um frame ainda aberto
    .label = toma uma célula do frame como endereço
    .help = `exit` deve vir antes de todo `return`
check-frames-differ = dois caminhos chegam ao endereço { $target }, e só um tem um frame aberto
    .label = um caminho vem daqui
    .help = um desvio pula um `enter` ou um `exit`, ou volta a um `enter`
outside-frame = o deslocamento { $offset } fica fora do seu frame, cujo tamanho é { $cells }
    .label = um empilhamento ou uma chamada pode sobrescrever esta célula
    .help = o frame deve ter uma célula para cada variável, e os deslocamentos contam a partir de 0
check-local-without-frame = `{ $instruction }` usa uma variável local, mas este procedimento não tem frame aberto
    .label = fora de qualquer frame seu
    .help = variáveis locais só existem entre `enter` e `exit`
check-below-stack = o deslocamento { $offset } fica abaixo do frame mais externo
    .label = nenhum chamador pôs nada ali
    .help = confira o nível: os argumentos do próprio procedimento ficam no nível 0
link-overwritten = `{ $instruction }` sobrescreve o elo no deslocamento { $offset } de um frame
    .label = escreve sobre um elo
    .help = os deslocamentos 0 a 2 guardam o elo estático, o elo dinâmico e o endereço de retorno; reserve-os antes de empilhar, e comece as variáveis em 3
level-too-deep = o nível { $level } é mais fundo que o aninhamento, que aqui é { $nesting }
    .label = passa do frame mais externo
    .help = o nível é a profundidade do uso menos a da declaração; confira também o nível da chamada a este procedimento
sanitizer-level-too-deep = o nível de `{ $instruction }` é mais fundo que o aninhamento
    .label = passa do frame mais externo
    .help = o nível é a profundidade do uso menos a da declaração
inconsistent-level = duas chamadas dão a este procedimento frames de procedimentos diferentes como elo estático
    .label = uma das duas chamadas
    .help = o nível de uma chamada é a profundidade de quem chama menos a do bloco que declara o chamado: 1 para si mesmo ou um irmão
sanitizer-loose-overwritten = `{ $instruction }` sobrescreve a variável no deslocamento { $offset }, que fica fora do seu frame
    .label = a pilha cresce sobre ela
    .help = o frame deve ter uma célula para cada variável
sanitizer-loose-left = a variável no deslocamento { $offset } nunca fez parte do seu frame
    .label = o frame termina aqui
    .help = o frame deve ter uma célula para cada variável

## Values

wrong-cell-type = `{ $instruction }` armazena { $value-typed } em uma célula alocada para { $cell-typed }
    .label = a variável muda de tipo
    .help = confira o endereço e o tipo da expressão; a máquina não converte nada
not-an-array = `{ $instruction }` usa um inteiro como vetor
    .label = nenhuma alocação deu esta referência
    .help = empilhe primeiro o vetor, depois o índice; confira também o número da variável
not-an-object = `{ $instruction }` usa um inteiro como objeto
    .label = nenhuma alocação deu esta referência
    .help = empilhe o objeto antes do valor a armazenar; confira também o número da variável
word-in-byte-array = `{ $instruction }` usa um vetor de bytes como vetor de words
    .label = pode passar do vetor e atingir o que for alocado em seguida
    .help = `newarray 0` vai com `baload` e `bastore`, e `newarray 1` com `aload` e `astore`
byte-in-word-array = `{ $instruction }` usa um vetor de words como vetor de bytes
    .label = toma um quarto de um elemento
    .help = { word-in-byte-array.help }
uninitialized-value = `{ $instruction }` usa um valor que nada escreveu
    .label = depende do que sobrou na célula
    .help = dê antes um valor à variável, ou confira o nível e o deslocamento de onde foi lida

## The heap

use-after-free = o endereço { $address } é usado depois que seu bloco foi liberado
    .label = o bloco não existe mais
    .help = libere um bloco só depois do último uso
header-overwritten = `{ $instruction }` sobrescreve o cabeçalho de um bloco, no endereço { $address }
    .label = o alocador depende desta célula
    .help = um índice é negativo, ou passa do fim do bloco anterior
outside-object = o campo { $field } está fora do seu objeto, cujo tamanho é { $fields }
    .label = uma célula do que for alocado em seguida
    .help = os campos contam a partir de 0; confira o tamanho dado a `new`, sua unidade, e se ele inclui os campos herdados
outside-block = o endereço { $address } não está em nenhum bloco alocado
    .label = memória livre, ou o cabeçalho que o alocador lhe dá
    .help = compare o índice com o tamanho do bloco, e confira a ordem do endereço e do valor
memory-leak = o programa terminou sem liberar todos os seus blocos; ainda alocados: { $count }
    .label = blocos alocados aqui e não liberados: { $own }
sanitizer-stack-meets-heap = a pilha cresceu para dentro do heap
    .label = sobrescreve uma célula alocada

## Unreachable code

jump-off-by-one = este desvio vai para o endereço { $target }, bem ao lado de um código que nada alcança
    .label = provavelmente era para o endereço { $meant }
    .help = tome o destino de um desvio depois de gerar a última instrução que ele deve pular
check-never-reached = nenhum caminho leva aqui
