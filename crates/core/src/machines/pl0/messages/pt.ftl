pl0-about = PL/0 estendida, a máquina de p-code da disciplina KIV/FJP da Universidade da Boêmia Ocidental
pl0-about-pascal0 = a apostila e seu interpretador Pascal0Like
pl0-about-refint = o interpretador em C da disciplina
pl0-about-refint-2017 = sua versão antiga, em que WRI não desempilha
pl0-about-web = o interpretador da disciplina para navegador
pl0-about-wirth = o original de Wirth, em que todo STO imprime

## Listings

pl0-dialect-assumed = executando no dialeto `{ $dialect }`, que foi presumido
    .label = o que { $text } faz depende do dialeto
    .help = escolha com `-m pl0:pascal0`, `pl0:refint`, `pl0:refint-2017`, `pl0:web` ou `pl0:wirth`, ou com `machine = "…"` no pilha.toml
pl0-not-in-dialect = o dialeto `{ $dialect }` não tem a instrução `{ $text }`
    .label = não existe neste dialeto
    .help = ela existe em { $others }
pl0-number-disagrees = esta instrução tem o número { $given }, mas seu endereço é { $actual }
    .label = o primeiro número que não confere
    .help = os endereços contam instruções a partir de 0, seja qual for a numeração, então os desvios podem errar o destino
pl0-real-literal = neste dialeto LIT só aceita inteiros, não `{ $text }`
    .label = um real
    .help = `pl0:pascal0` carrega um real com LRT; só `-m pl0:web` aceita um real aqui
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
    .help = as operações vão de 1 a 13; `wirth` não tem OPR 7, e `refint` não tem OPF 6 nem 7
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
