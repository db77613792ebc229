typed-about = A máquina de pilha tipada da disciplina de compiladores da UNIVALI, Santa Catarina

## Listings

typed-rows-missing = { $missing ->
        [1] falta a linha { $expected }
       *[other] faltam as linhas { $expected } a { $last }
    }
    .label = era esperado { $expected } aqui
    .help = o compilador avançou o ponteiro de instruções sem gerar uma instrução
typed-row-repeats = o número de linha { $given } se repete ou volta atrás
    .label = era esperado { $expected } aqui
    .help = o compilador gerou uma instrução sem avançar o ponteiro de instruções
typed-counts-from-zero = a numeração das linhas começa em 0, mas esta máquina conta a partir de 1
    .label = era esperado 1 aqui
    .help = inicie o ponteiro de instruções em 1; os destinos dos desvios também contam a partir de 1
typed-previous-row = a linha anterior é a { $number }
typed-unpatched-jump = o desvio da linha { $row } nunca recebeu seu destino
    .label = ainda é um valor provisório
    .help = o compilador deve voltar e substituir o `?` assim que o endereço for conhecido
typed-footer-ignored = esta linha após a última instrução foi ignorada
    .label = não é uma instrução
typed-operand-ignored = `{ $text }` não recebe parâmetro, por isso este foi ignorado
    .label = era esperado 0 ou nada
typed-expected-boolean = era esperada uma constante lógica, mas foi encontrado `{ $text }`
    .label = escreva true, verdadeiro ou 1, ou então false, falso ou 0

## Faults

typed-overflow = a pilha está cheia
    .label = precisa de mais células do que as { $size } que ela tem
    .help = procure um laço que empilha ou aloca e nunca desempilha, como um desvio de volta às declarações; `--stack-size` define o tamanho
typed-bad-address = não há célula no endereço { $address }
    .label = { $top ->
        [0] nenhuma célula está alocada
        [1] só a célula 1 está alocada
       *[other] só as células 1 a { $top } estão alocadas
    }
    .help = as células contam a partir de 1; a variável nunca foi alocada, ou sua célula foi desempilhada porque faltou empilhar um valor, como após um desvio para o meio de um comando
typed-few-cells = `{ $instruction }` preenche { $count ->
        [1] uma célula
       *[other] { $count } células
    }, mas a pilha tem { $top } abaixo do valor
    .label = faltam células
    .help = aloque as células e depois empilhe o valor
typed-negative-count = `{ $instruction }` tem um deslocamento negativo
    .label = deve ser 0 ou maior
typed-bad-read-type = `{ $instruction }` não indica nenhum tipo
    .label = deve ser 1 (inteiro), 2 (real), 3 (literal) ou 4 (lógico)
typed-not-number = `{ $instruction }` precisa de números, mas encontrou { $value-typed }
    .label = um operando não é número
    .help = verifique de quais endereços os operandos foram carregados, e se os dois foram empilhados
typed-not-boolean = `{ $instruction }` precisa de um valor lógico, mas encontrou { $value-typed }
    .label = um operando não é lógico
    .help = provavelmente falta uma operação relacional antes desta
typed-not-address = `{ $instruction }` precisa de um endereço, mas encontrou { $value-typed }
    .label = o valor do topo não é inteiro
    .help = o endereço fica no topo; DIV sempre resulta em um real
typed-incomparable = `{ $instruction }` não pode comparar { $left-typed } com { $right-typed }
    .label = tipos diferentes
    .help = a comparação aceita dois números, dois literais ou dois valores lógicos
typed-bad-input-boolean = era esperado um valor lógico na entrada, mas foi lido `{ $text }`
    .label = lê true, verdadeiro ou 1, ou então false, falso ou 0

## A jump into a gap of the numbering

typed-jump-to-missing-row = este desvio vai para a linha { $target }, que não existe
    .label = nenhuma instrução tem este número
    .help = a instrução a que se destina nunca foi gerada, ou foi sobrescrita quando um desvio foi corrigido
typed-next-row = a numeração continua em { $number }

## Instructions, for `explain` and the manual

typed-op-add = Soma.
typed-op-sub = Subtrai o valor do topo do que está abaixo dele.
typed-op-mul = Multiplica.
typed-op-div = Divide a por b. O resultado é real mesmo para dois inteiros.
typed-op-alb = Aloca n valores lógicos, todos falsos.
typed-op-ali = Aloca n inteiros, todos 0.
typed-op-alr = Aloca n reais, todos 0.0.
typed-op-als = Aloca n strings, todas vazias.
typed-op-ldb = Empilha uma constante lógica.
typed-op-ldi = Empilha uma constante inteira.
typed-op-ldr = Empilha uma constante real.
typed-op-lds = Empilha uma constante literal.
typed-op-bge = Compara dois números: verdadeiro se a ≥ b.
typed-op-bgr = Compara dois números: verdadeiro se a > b.
typed-op-sme = Compara dois números: verdadeiro se a ≤ b.
typed-op-smr = Compara dois números: verdadeiro se a < b.
typed-op-dif = Compara dois números, duas strings ou dois valores lógicos: verdadeiro se a ≠ b.
typed-op-eql = Compara dois números, duas strings ou dois valores lógicos: verdadeiro se a = b.
typed-op-ldv = Empilha a célula n. As células contam a partir de 1.
typed-op-str = Desempilha para a célula n, que assume o tipo do valor.
typed-op-and = Verdadeiro se os dois valores lógicos o são.
typed-op-not = Nega um valor lógico.
typed-op-or = Verdadeiro se algum dos valores lógicos o é.
typed-op-jmf = Desempilha um valor lógico, e desvia se é falso.
typed-op-jmp = Desvia para o rótulo.
typed-op-jmt = Desempilha um valor lógico, e desvia se é verdadeiro.
typed-op-stp = Termina a execução.
typed-op-rea = Lê uma linha como inteiro (n = 1), real (2), string (3) ou valor lógico (4).
typed-op-wrt = Imprime um valor e uma quebra de linha.
typed-op-stc = Desempilha um valor e o escreve em cada uma das n células que ficam no topo.
typed-op-dvi = Divide a por b e dá um inteiro arredondado para zero.
typed-op-mod = O resto de a por b, com o sinal de a.
typed-op-pow = a elevado a b. É inteiro se os dois o são e b não é negativo.
typed-op-ldx = Desempilha um endereço e empilha essa célula.
typed-op-stx = Desempilha um endereço, depois um valor, e o armazena ali.
