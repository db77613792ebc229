pl0-about = PL/0 estendida, a máquina de p-code da disciplina KIV/FJP da Universidade da Boêmia Ocidental
pl0-about-pascal0 = a apostila e seu interpretador Pascal0Like
pl0-about-refint = o interpretador em C da disciplina
pl0-about-refint-2017 = sua versão antiga, em que WRI não desempilha
pl0-about-web = o interpretador da disciplina para navegador
pl0-about-wirth = o original de Wirth, em que todo STO imprime
pl0-about-tsinghua = a máquina do livro de Tsinghua, em que OPR 14 a 16 imprimem e leem
pl0-about-ustc = a máquina do curso da USTC: `wirth`, com as comparações em OPR 7 a 12

## Listings

pl0-dialect-assumed = executando no dialeto `{ $dialect }`, que foi presumido
    .label = o que { $text } faz depende do dialeto
    .help = escolha com `-m pl0:NOME`, ou com `machine = "…"` no pilha.toml; os dialetos são { $choices }
pl0-clue-literal = isto o sugere: só `web` tem literais reais, de caractere ou de texto
pl0-clue-directive = isto o sugere: nem todo interpretador tem esta diretiva
pl0-clue-kept-value = isto o sugere: o código descarta o valor depois de WRI, logo espera que WRI o deixe
pl0-clue-sized-new = isto o sugere: NEW recebe um tamanho
pl0-clue-characters = isto o sugere: o código prepara caracteres para WRI, e não números
pl0-clue-spelling = isto o sugere: a grafia de Wirth, e nada mais que imprima
pl0-clue-textbook-io = isto o sugere: só `tsinghua` tem OPR 14 a 16
pl0-clue-gaps = isto o sugere: minúsculas, e números que omitem o JMP inicial de cada bloco
pl0-clue-seven = isto o sugere: aqui OPR 7 compara dois valores
pl0-clue-tabs = isto o sugere: a grafia de Wirth, com tabulações entre os campos
pl0-comparisons-differ = `wirth` e `ustc` se parecem, mas numeram as comparações de modo diferente: isto é `{ $wirth }` com `-m pl0:wirth`, e `{ $ustc }` com `-m pl0:ustc`
pl0-clue-operands = isto o sugere: a pilha fica mais equilibrada se isto tomar os operandos como em `{ $dialect }`
pl0-not-in-dialect = o dialeto `{ $dialect }` não tem a instrução `{ $text }`
    .label = não existe neste dialeto
    .help = ela existe em { $others }
pl0-number-disagrees = esta instrução tem o número { $given }, mas seu endereço é { $actual }
    .label = o primeiro número que não confere
    .help = os endereços contam instruções a partir de 0, seja qual for a numeração, então os desvios podem errar o destino
pl0-real-literal = neste dialeto LIT só aceita inteiros, não `{ $text }`
    .label = um real
    .help = `pl0:pascal0` carrega um real com LRT; só `-m pl0:web` aceita um real aqui
pl0-string-literal = neste dialeto LIT não aceita um texto como `{ $text }`
    .label = um texto
    .help = só `-m pl0:web` aceita um; nos demais, empilhe um caractere de cada vez
pl0-too-many-instructions = a VM da disciplina carrega só { $most } instruções, e este programa tem { $count }
    .label = a primeira que não cabe
pl0-unknown-directive = a diretiva `&{ $text }` não existe
    .label = ignorada

## Faults and warnings

pl0-bad-variable = esta variável está no endereço { $address }, fora da pilha
    .label = os endereços vão de 0 a { $last }
    .help = verifique o nível e o deslocamento; um índice pode estar fora dos limites, ou um elo estático pode ter sido sobrescrito
pl0-bad-link = o elo de um frame está no endereço { $address }, fora da pilha
    .label = os endereços vão de 0 a { $last }
    .help = um elo foi sobrescrito: os deslocamentos 0 a 2 de um frame são seus elos, e as variáveis começam no 3
pl0-no-outer-frame = o nível { $level } passa do frame mais externo
    .label = faltam elos estáticos
    .help = o nível é a diferença entre a profundidade do uso e a da declaração, e não a própria profundidade
pl0-links-unclaimed = o topo está abaixo dos três elos deste frame, então empilhar os sobrescreve; um procedimento deve começar com `INT 0 3` ou mais
pl0-bad-operator = `{ $instruction }` não é uma operação deste dialeto
    .label = operação desconhecida
    .help = as operações vão de 1 a 13; `wirth` e `tsinghua` não têm OPR 7, `ustc` não tem 13, só `tsinghua` tem 14 a 16, e `refint` não tem OPF 6 nem 7
pl0-not-integer = `{ $instruction }` precisa de um inteiro, mas encontrou { $value-typed }
    .label = um operando é real
    .help = reais usam OPF e WRR; RTI converte um real em inteiro
pl0-not-whole = `{ $instruction }` precisa de um endereço ou de um nível, mas encontrou { $value-typed }
    .label = não é um inteiro de 32 bits
pl0-not-allocated = a célula { $address } do heap não está alocada
    .label = NEW nunca devolveu este endereço, ou DEL já o liberou
    .help = STA espera o endereço no topo e o valor logo abaixo
pl0-bad-absolute = não há célula no endereço { $address }
    .label = os endereços vão de 0 a { $last }
    .help = STA espera o endereço no topo e o valor logo abaixo
pl0-bad-web-address = não há célula do heap no endereço { $address }
    .label = os endereços vão de 0 a { $last }
    .help = NEW devolve -1 quando não há espaço; neste dialeto STA espera o valor no topo e o endereço logo abaixo
pl0-negative-address = o endereço { $address } do heap é negativo, por isso é usada a célula { $cell }
    .label = conta a partir do fim do heap
    .help = NEW devolve -1 quando não há espaço
pl0-link-written = esta escrita sobrescreve o elo no deslocamento { $offset } de um frame
    .label = escreve sobre um elo
    .help = os deslocamentos 0 a 2 guardam o elo estático, o elo dinâmico e o endereço de retorno; as variáveis começam em 3
pl0-wide-character = REA não pode ler `{ $text }`, cujo código passa de 255
pl0-next-ends-line = Imprime uma quebra de linha.
pl0-bad-free = o endereço { $address } não está alocado, por isso não pode ser liberado
    .label = NEW nunca devolveu este endereço, ou ele já foi liberado
pl0-real-by-zero = divisão por 0
    .label = o divisor real é 0
pl0-not-finite = um real foi dividido por 0
    .label = o resultado é Infinity ou NaN
pl0-bad-character = não existe caractere com o código { $value }
    .label = deve estar entre 0 e 255
    .help = neste dialeto WRI imprime um caractere, então um número deve ser impresso dígito por dígito
pl0-bad-rti = `{ $instruction }` tem um operando desconhecido
    .label = deve ser 0 (partes inteira e fracionária) ou 1 (parte inteira)

## Directives

pl0-directive-echo = { $echo }
pl0-directive-cells = { $directive } em { $address }: { $cells }
pl0-directive-registers = { $directive } em { $address }: PC={ $address } SP={ $top } BASE={ $base }
pl0-directive-memory = { $directive } em { $address }: células em uso: pilha { $stack }, heap { $heap }
pl0-directive-statistics = { $directive } em { $address }: passos: { $steps }, células da pilha: { $stack }
pl0-assertion-differs = era esperado { $expected } no topo da pilha, mas foi encontrado { $actual }
    .label = a asserção está aqui
pl0-assertion-on-empty = era esperado { $expected } no topo da pilha, mas a pilha está vazia
    .label = a asserção está aqui
pl0-assertions-failed = o programa terminou, mas uma asserção falhou no caminho
    .label = a primeira que falhou

## Instructions, for `explain` and the manual

pl0-op-lit = Empilha o inteiro M.
    .dialects = Em `web`, M também pode ter parte fracionária, ou ser um texto entre aspas.
pl0-op-lrt = Empilha o real M.
pl0-op-opr = Operação inteira M: 0 retorna, 1 -a, 2 a+b, 3 a-b, 4 a×b, 5 a/b, 6 e 7 ímpar e resto, 8 a=b, 9 a≠b, 10 a<b, 11 a≥b, 12 a>b, 13 a≤b.
    .dialects = Em `pascal0`, 6 é ímpar e 7 o resto; `refint` e `web` os trocam; `wirth` e `tsinghua` não têm o 7. Em `ustc`, 7 a 12 são =, ≠, <, ≤, > e ≥. Em `tsinghua`, 14 imprime um número, 15 uma quebra de linha, e 16 lê. Ímpar de um ímpar negativo é -1 em `refint` e `tsinghua`, e 1 nos demais.
pl0-op-lod = Empilha o deslocamento M do frame que está a L elos estáticos.
pl0-op-sto = Desempilha para o deslocamento M do frame que está a L elos estáticos.
    .dialects = Em `wirth` e `ustc`, também imprime o valor.
pl0-op-cal = Chama o endereço M. Escreve três elos acima do topo, e o estático é o frame que está a L elos.
pl0-op-ret = Retorna e deixa o topo logo abaixo do frame.
    .dialects = Em `web`, a execução termina num RET no frame mais externo; nos demais, num retorno ao endereço 0.
pl0-op-int = Move o topo M células, para cima ou para baixo, sem limpar nenhuma. Um procedimento começa com ela, para reservar seus elos e variáveis.
pl0-op-jmp = Desvia para M.
    .dialects = Exceto em `web`, um desvio para 0 termina a execução.
pl0-op-jmc = Desempilha um valor, e desvia para M se ele é zero.
pl0-op-rea = Lê um inteiro ou um caractere.
    .dialects = `pascal0` lê um inteiro até o próximo espaço, `refint` uma linha como inteiro ou 0, e `web` o código de um caractere.
pl0-op-wri = Imprime um inteiro ou um caractere.
    .dialects = `pascal0` imprime o número e uma quebra de linha, `refint` seu byte mais baixo, e `web` o caractere com esse código. `refint-2017` não desempilha.
pl0-op-rer = Lê um real.
pl0-op-wrr = Imprime um real e uma quebra de linha.
pl0-op-opf = Operação real M, numerada como em OPR. Uma comparação empilha o inteiro 1 ou 0.
    .dialects = Um real é uma célula em `pascal0`, as duas metades de um double em `refint`, e um expoente e uma mantissa em `web`. `refint` não tem 6 e 7, e falha com divisor zero.
pl0-op-rti = Converte um real em inteiro, descartando a fração.
    .dialects = Em `web`, `RTI 0 0` empilha a parte inteira e os dígitos da fração, e `RTI 0 1` só a parte inteira.
pl0-op-itr = Converte um inteiro em real.
    .dialects = Em `web`, desempilha os dígitos da fração e depois a parte inteira. Em `refint` e `web`, o real ocupa duas células.
pl0-op-new = Aloca no heap.
    .dialects = `pascal0` dá uma célula de 0 para cima, e `refint` uma de 2000 para baixo. `web` desempilha um tamanho, e dá -1 se nada couber.
pl0-op-del = Libera o que NEW alocou. Qualquer outro endereço é `bad-free`.
pl0-op-lda = Lê o heap.
    .dialects = `pascal0` só alcança células alocadas, `refint` toda a memória, inclusive a pilha, e `web` todo o heap.
pl0-op-sta = Escreve no heap.
    .dialects = `web` tem o valor no topo; os demais têm o endereço no topo.
pl0-op-pld = LOD, com o nível e o deslocamento tirados da pilha.
pl0-op-pst = STO, com o nível e o deslocamento tirados da pilha.
pl0-op-lor = LOD, com o nome usado para reais.
pl0-op-str = STO, com o nome usado para reais.
