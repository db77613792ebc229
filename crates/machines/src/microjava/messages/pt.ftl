microjava-about = MicroJava, a máquina das disciplinas de compiladores da ETF Belgrado e da JKU Linz
microjava-about-etf = o de Belgrado, com chamadas virtuais
microjava-about-jku = o do laboratório de Linz, em que `new` conta words
microjava-about-klagenfurt = o de Klagenfurt, para YAPL: `jku-short` com strings e globais inicializadas
microjava-about-jku-short = o conjunto reduzido de instruções de Linz, com desvios absolutos

## The object file

microjava-truncated = o objeto termina no byte { $end }: o cabeçalho promete { $claimed } bytes de código, mas há apenas { $actual }
    .help = verifique se o compilador fecha o arquivo, e se o tamanho no byte 2 não inclui os 14 bytes do cabeçalho
microjava-truncated-data = o objeto termina no byte { $end }: suas globais precisam de { $claimed } bytes depois do código, mas só há { $actual }
    .help = em `klagenfurt` o valor inicial de cada global vem depois do código, em quatro bytes; um objeto sem eles é `jku-short`
microjava-bad-header = o campo { $field } do cabeçalho, no byte { $offset }, vale { $value }; deve estar entre { $least } e { $most }
    .help = depois de `MJ` vêm o tamanho do código, o número de globais e mainPC, cada um com quatro bytes, o mais significativo primeiro; um compilador que não encontra `main` deixa mainPC em -1
microjava-trailing-bytes = { bytecode-trailing-bytes }
    .help = como na VM da disciplina, o excesso não é carregado; o tamanho no byte 2 deve contar todo o código

## Dialects

microjava-choose-dialect = escolha com `-m microjava:etf`, `microjava:jku`, `microjava:jku-short` ou `microjava:klagenfurt`, ou com `machine = "…"` no pilha.toml
microjava-dialect-assumed = o dialeto `{ $dialect }` foi presumido, mas o código serve quase igualmente para `{ $other }`
    .label = nele, `{ $text }` é outra instrução
    .help = { microjava-choose-dialect }
microjava-unit-assumed = o dialeto `{ $dialect }` foi presumido, e o tamanho deste objeto depende dele
    .label = `{ $text }` conta bytes em `etf`, mas words em `jku`
    .help = { microjava-choose-dialect }
microjava-limit-assumed = o dialeto `{ $dialect }` foi presumido, então a pilha de frames tem { $size } células
    .label = em `{ $other }`, as chamadas podem chegar a outra profundidade
    .help = { microjava-choose-dialect }
microjava-assumed-at-end = o dialeto `{ $dialect }` foi presumido, então `bread` dá { $value } no fim da entrada
    .label = dá 0 em `jku`, e -1 nos outros dialetos
    .help = { microjava-choose-dialect }
microjava-jump-assumed = o dialeto `{ $dialect }` foi presumido, então este número é uma distância
    .label = em `jku-short` ele é um endereço
    .help = { microjava-choose-dialect }
microjava-opcodes-assumed = gerando para o dialeto `{ $dialect }`, que foi presumido
    .label = seu código é diferente em `jku-short`
    .help = { microjava-choose-dialect }
microjava-other-dialect = o dialeto `{ $dialect }` não tem `{ $text }`
    .label = existe em `{ $other }`
    .help = { microjava-choose-dialect }

## Assembly and listings

microjava-source = isto é código-fonte MicroJava, que o pilha não compila
    .help = forneça o arquivo objeto que o seu compilador grava
microjava-wrong-size = o cabeçalho indica { $claimed } bytes, mas a listagem tem { $actual }
    .label = o tamanho do código
    .help = { bytecode-listing-edited }
microjava-data-beyond-size = o cabeçalho indica { $claimed } globais, mas estes dados precisam de { $actual }
microjava-wrong-distance = a distância { $text } leva daqui ao endereço { $target }
    .label = aqui consta outro
    .help = { bytecode-use-labels }
microjava-jump-too-far = o endereço { $target } está fora do alcance desta instrução
    .label = seus 16 bits alcançam de { $least } a { $most }
microjava-bad-name = `{ $text }` não pode ser o nome de um método
    .label = no máximo { $most } caracteres, com quatro dígitos hexadecimais após cada `\u`
microjava-bad-character = `const` aceita um caractere, não `{ $text }`
    .label = não é um único caractere
    .help = MicroJava não tem strings: empilhe e imprima um caractere de cada vez

## Faults

microjava-null-object = este objeto é nulo
    .label = sua referência é 0
    .help = o objeto nunca foi criado com `new`, ou não foi empilhado antes do valor a armazenar
microjava-bad-object = o endereço { $address } está fora do heap, então isto não é um objeto
    .label = um inteiro é usado como objeto
    .help = empilhe primeiro o objeto e depois, para `putfield`, o valor
microjava-unknown-method = `{ $instruction }` não encontra esse método na tabela que começa na global { $table }
    .label = nenhuma entrada tem este nome
    .help = a tabela de uma classe deve listar também os métodos herdados, e cada objeto novo precisa do índice da sua tabela no campo 0
microjava-table-has = essa tabela tem: { $text }
microjava-table-is-empty = essa tabela não tem métodos
microjava-bad-table = `{ $instruction }` procura seu método na global { $address }, que não existe
    .label = nenhuma tabela completa começa no índice que está no topo da pilha
    .help = empilhe o índice da tabela por último; preencha as tabelas antes da primeira chamada, termine cada uma com -2 e conte-as no tamanho dos dados, no cabeçalho
microjava-endless-table = a tabela que começa na global { $table } não tem fim
    .label = { microjava-bad-table.label }
    .help = { microjava-bad-table.help }
microjava-bad-string = a string de `{ $instruction }` chega à global { $address }, que não existe
    .label = nenhum byte zero a termina dentro das globais
    .help = termine cada string com um byte zero, e conte suas words no tamanho dos dados do cabeçalho
microjava-nameless = nenhum nome de método segue este `invokevirtual`
    .label = código 58
    .help = grave cada caractere do nome, no máximo 255, como uma word de quatro bytes, e depois a word -1; em `jku`, o código 58 é `nop`
microjava-unknown-opcode = não existe instrução com o código { $opcode }
    .label = não é uma instrução
    .help = um desvio pode ter caído no meio de um operando, ou os códigos são os de outro dialeto: `enter` é 51, mas 48 em `jku-short`

## Findings of `check`

microjava-field-in-no-object = nenhum objeto deste programa tem o campo { $field }: o tamanho do maior é { $fields }
    .label = uma célula do que for alocado em seguida
    .help = os campos contam a partir de 0, e em `etf` o operando de `new` conta bytes, quatro por campo
microjava-unset-operand = um operando de `{ $instruction }` é um -1 que nunca foi definido
    .label = a VM do curso o lê como -1
    .help = na tabela de símbolos do curso o endereço e o nível de um objeto começam como -1: defina o nível de um método como seu número de parâmetros, e dê a cada variável e método seu endereço
microjava-predeclared-at-zero = `chr`, `ord` e `len` não têm endereço, então chamar um deles chama 0: gere antes o código deles e defina seus endereços, ou não emita nada para `chr` e `ord`, e emita `arraylength` para `len`
microjava-largest-object = o maior objeto é criado aqui

## The next instruction, in one sentence

microjava-next-copies = Empilha { $values } de novo.
microjava-next-inserts = Põe uma cópia de { $value } abaixo dos { $count } valores do topo.
microjava-next-makes-object = Cria um objeto de tamanho { $count } e empilha sua referência, { $result }.
microjava-next-loads-byte = Desempilha o vetor { $array } e o índice { $value }, e empilha esse byte, que vale { $result }.
microjava-next-stores-byte = Desempilha o vetor { $array }, o índice { $index } e { $value }, e guarda ali o byte mais baixo desse valor.
microjava-next-invokes = Desempilha { $table }, encontra `{ $text }` na tabela que começa nessa global e chama { $target }, guardando o endereço de retorno { $back }.
microjava-next-idles = Não faz nada.

## Instructions, for `explain` and the manual

microjava-op-relative = O operando é uma distância a partir do opcode, mas em `jku-short` é um endereço.
microjava-op-renumbered = Seu opcode é menor em `jku-short`.
microjava-op-load = { bytecode-op-load }
microjava-op-store = { bytecode-op-store }
microjava-op-getstatic = { bytecode-op-getstatic }
microjava-op-putstatic = { bytecode-op-putstatic }
microjava-op-const = { bytecode-op-const }
microjava-op-add = { bytecode-op-add }
microjava-op-sub = { bytecode-op-sub }
microjava-op-mul = { bytecode-op-mul }
microjava-op-div = { bytecode-op-div }
microjava-op-rem = { bytecode-op-rem }
microjava-op-neg = { bytecode-op-neg }
microjava-op-aload = { bytecode-op-aload }
    .dialects = { microjava-op-renumbered }
microjava-op-astore = { bytecode-op-astore }
    .dialects = { microjava-op-renumbered }
microjava-op-arraylength = { bytecode-op-arraylength }
    .dialects = { microjava-op-renumbered }
microjava-op-pop = { bytecode-op-pop }
    .dialects = { microjava-op-renumbered }
microjava-op-return = { bytecode-op-return }
    .dialects = { microjava-op-renumbered }
microjava-op-enter = { bytecode-op-enter }
    .dialects = { microjava-op-renumbered }
microjava-op-exit = { bytecode-op-exit }
    .dialects = { microjava-op-renumbered }
microjava-op-trap = { bytecode-op-trap }
    .dialects = { microjava-op-renumbered }
microjava-op-jmp = { bytecode-op-jmp }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jeq = { bytecode-op-jeq }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jne = { bytecode-op-jne }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jlt = { bytecode-op-jlt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jle = { bytecode-op-jle }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jgt = { bytecode-op-jgt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jge = { bytecode-op-jge }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-call = { bytecode-op-call }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-load_0 = `load 0` em um byte.
microjava-op-load_1 = `load 1` em um byte.
microjava-op-load_2 = `load 2` em um byte.
microjava-op-load_3 = `load 3` em um byte.
microjava-op-store_0 = `store 0` em um byte.
microjava-op-store_1 = `store 1` em um byte.
microjava-op-store_2 = `store 2` em um byte.
microjava-op-store_3 = `store 3` em um byte.
microjava-op-const_0 = `const 0` em um byte.
microjava-op-const_1 = `const 1` em um byte.
microjava-op-const_2 = `const 2` em um byte.
microjava-op-const_3 = `const 3` em um byte.
microjava-op-const_4 = `const 4` em um byte.
microjava-op-const_5 = `const 5` em um byte.
microjava-op-const_m1 = `const -1` em um byte.
microjava-op-getfield = Empilha o campo `s` do objeto. O número não é comparado com o tamanho do objeto.
microjava-op-putfield = Desempilha um valor para o campo `s` do objeto.
microjava-op-shl = Desloca a para a esquerda pelo número nos cinco bits mais baixos de b.
microjava-op-shr = Desloca a para a direita pelo número nos cinco bits mais baixos de b, mantendo o sinal.
microjava-op-inc = Soma o segundo operando, um byte com sinal, à variável local que o primeiro indica.
microjava-op-new = Aloca um objeto de tamanho `s`, com os campos em 0.
    .dialects = `etf` conta bytes, arredondados para words inteiras; os outros contam words. { microjava-op-renumbered }
microjava-op-newarray = Aloca um vetor de zeros: de bytes se `b` é 0, senão de words.
    .dialects = A referência aponta para o elemento 0, mas em `jku-short` para o tamanho que o precede. { microjava-op-renumbered }
microjava-op-baload = Lê um elemento de um vetor de bytes, de -128 a 127.
    .dialects = { microjava-op-renumbered }
microjava-op-bastore = Escreve o byte mais baixo do valor em um elemento de um vetor de bytes.
    .dialects = { microjava-op-renumbered }
microjava-op-dup = Copia o valor do topo.
microjava-op-dup2 = Copia os dois valores do topo.
microjava-op-dup_x1 = Copia o valor do topo para baixo dos dois valores do topo.
microjava-op-dup_x2 = Copia o valor do topo para baixo dos três valores do topo.
microjava-op-read = Avança até o próximo dígito e lê um inteiro, com um `-` logo antes dele e um caractere depois.
    .dialects = { microjava-op-renumbered }
microjava-op-print = Imprime um inteiro, com espaços antes dele até completar a largura.
    .dialects = { microjava-op-renumbered }
microjava-op-bread = Lê um byte.
    .dialects = No fim da entrada dá -1, mas em `jku` dá 0. { microjava-op-renumbered }
microjava-op-bprint = Imprime um caractere, com espaços antes dele até completar a largura.
    .dialects = { microjava-op-renumbered }
microjava-op-invokevirtual = Desempilha o índice de uma tabela nas globais, e chama o método dela que tem este nome.
microjava-op-sprint = Imprime a string empacotada nas globais a partir da word `s`, com o primeiro byte no alto, até um byte zero.
microjava-op-nop = Não faz nada.
