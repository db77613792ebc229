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
