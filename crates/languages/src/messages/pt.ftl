## Things, as a sentence names them

source-a-symbol = `{ $symbol }`
source-a-name = um nome
source-a-number = um número
source-a-value = um valor
source-a-relation = uma comparação como `<`
source-a-statement = um comando
source-a-declaration = uma declaração
source-a-constant = uma constante
source-a-variable = uma variável
source-an-integer-variable = uma variável inteira
source-an-integer = um inteiro
source-an-array = um vetor
source-a-function = uma função
source-a-procedure = um procedimento

## Words and signs

source-wrong-machine = este é um fonte em { $language }, que compila para `{ $actual }`, mas a máquina escolhida foi `{ $chosen }`
    .help = use `-m { $actual }`
source-unclosed-comment = este comentário não foi fechado
    .label = não há `{ $closer }` depois dele
string-spans-lines = esta string ocupa várias linhas
    .label = as quebras de linha serão impressas
    .help = isso costuma acontecer ao colar de um PDF; junte as linhas e escreva `\n` onde quiser uma quebra
source-stray-character = o caractere `{ $text }` ({ $code }) não pode aparecer aqui
    .label = não faz parte da linguagem
source-bad-number = `{ $text }` não é um inteiro nem um nome
    .help = os números são inteiros, em base dez, um produto precisa do `*`, e um nome começa com uma letra
source-single-quotes = textos precisam de aspas duplas
    .label = aspas simples
    .help = também não existem caracteres: imprima uma string como `"a"` e calcule com números
source-unknown-keyword = `{ $text }` não é uma palavra-chave de { $language }
    .label = palavra desconhecida
source-reserved-word = `{ $text }` é uma palavra-chave e não pode ser um nome
    .label = escolha outro nome
source-wrong-symbol = aqui, em { $language }, escreve-se `{ $symbol }`, e não `{ $text }`
    .label = escreva `{ $symbol }`

## Grammar

source-expected = esperava-se { $expected }, mas foi encontrado `{ $text }`
    .label = aqui deveria vir { $expected }
source-ends-early = esperava-se { $expected }, mas o arquivo terminou
    .label = não há nada depois disto
source-missing = falta `{ $symbol }` depois de `{ $text }`
    .label = acrescente `{ $symbol }` aqui
source-no-comparison = um teste precisa comparar dois valores
    .label = só há um valor
    .help = um número não é verdadeiro nem falso; para saber se ele é diferente de zero, acrescente `{ $symbol } 0`
source-comparison-as-value = `{ $text }` não pode aparecer aqui: uma comparação não tem valor
    .help = uma comparação só pode ser um teste inteiro, uma de cada vez, como em `{ $example }`
source-string-as-value = uma string só pode ser impressa
    .label = não é um número
    .help = para imprimir várias coisas, separe-as com vírgulas
source-second-index = um vetor tem só uma dimensão
    .label = um segundo índice
    .help = guarde uma tabela em um só vetor, linha após linha: `t[linha * largura + coluna]`
source-name-alone = `{ $text }` sozinho não é um comando
    .help = uma chamada precisa de parênteses, mesmo sem argumentos: `{ $text }();`
source-call-left-out = `{ $text }` sozinho não é um comando
    .help = para executar um procedimento, escreva `call { $text }`
source-reads-one = `{ $keyword }` recebe uma variável e mais nada
    .help = não há formato nem `&`: escreva `{ $keyword }(a); { $keyword }(b);`
source-selector = a escolha deve ser feita sobre uma variável ou um elemento de vetor
    .help = guarde antes o valor em uma variável
source-empty-arm = este `case` não tem comandos
    .help = um `case` nunca continua no seguinte: repita os comandos, ou escreva `;` para não fazer nada
source-arm-after-default = `{ $text }` não pode vir depois de `{ $keyword }`
    .help = `{ $keyword }` aparece uma vez, como última opção
zero-step = com passo 0 o contador nunca avança
    .label = o laço pode nunca terminar
nesting-too-deep = o aninhamento ultrapassa o limite de { $limit } níveis
    .label = um nível a mais
    .help = blocos e parênteses contam juntos; mova uma parte para uma função ou uma variável

## Blocks and their ends

unclosed-block = este `{ $text }` não tem `{ $closer }`
    .label = aberto aqui
source-closer-before = `{ $closer }` deveria vir antes disto
source-closer-after = o arquivo termina aqui, ainda sem `{ $closer }`
source-wrong-closer = `{ $opener }` termina com `{ $closer }`, e não com `{ $text }`
    .label = escreva `{ $closer }`
source-opened-here = aberto aqui
source-stray-word = este `{ $text }` não pertence a nenhum `{ $opener }`
    .help = remova-o, ou verifique se o `{ $opener }` existe e não foi fechado cedo demais
source-stray-else = este `else` não pertence a nenhum `if`
    .help = um `if` controla um só comando: ponha chaves em volta de vários, e nenhum `;` depois do teste ou das chaves
source-semicolon-before-else = este `else` não pertence a nenhum `if`
    .help = um `;` encerra o `if` inteiro e não pode vir antes de `else`; ponha `begin` e `end` em volta de vários comandos
source-outside-function = este comando está fora de qualquer função
    .help = comandos ficam dentro de uma função, como `main`; verifique se as chaves acima formam pares
source-function-ends-here = a última função termina aqui
source-text-after-end = `{ $text }` vem depois do fim do programa
    .help = o bloco principal vem por último; verifique se cada bloco acima é aberto e fechado uma só vez
text-ignored = o texto depois do ponto final é ignorado
    .label = ignorado a partir daqui
source-program-ends-here = o programa termina aqui
source-no-main-block = o programa termina com um procedimento e não tem bloco principal
    .help = um procedimento termina com `;`, e depois vem o `begin … end.` principal

## Declarations

source-late-constant = as constantes devem ficar no começo do arquivo
    .label = mova isto para antes de todas as variáveis e funções
source-late-declaration = uma declaração não pode ficar entre os comandos
    .label = mova-a para antes do `begin` do bloco
source-variables-before-start = as variáveis de um procedimento são declaradas depois do `inicio`
    .label = mova isto para depois de `inicio`
source-declaration-as-body = uma declaração só pode ficar diretamente entre chaves
    .help = mova-a para o começo da função, que é um único escopo
source-declaration-in-for = um `for` não pode declarar seu contador
    .help = declare-o antes do laço: `int i; for (i = 0; i < n; i = i + 1)`
source-nested-function = uma função não pode ser definida dentro de outra
    .label = mova-a para antes da que a chama
source-prototype = uma função não pode ser declarada sem o corpo
    .help = uC não tem protótipos: escreva cada função inteira, antes da primeira chamada
source-void-variable = uma variável não pode ser `void`
    .label = escreva `int`
source-brackets-first = os colchetes de um vetor vêm depois do nome
    .help = escreva `int v[]`
source-array-size = a declaração não pode dar o tamanho de um vetor
    .help = declare-o e depois crie-o em um comando: `{ $example }`
source-initialiser = em { $language }, a declaração não pode dar valor a uma variável
    .help = declare-a e depois atribua o valor em um comando: `{ $example }`
missing-main = o programa não tem a função `main`
    .help = um programa em uC começa em `void main()`
bad-main = `main` não pode ter resultado nem parâmetros
    .help = escreva `void main()` e retire o `return 0;`

## What other languages have

not-in-language = { $language } não tem `{ $text }`
source-other-portugol = este programa está em { $language }, um Portugol diferente do uPortugol que o pilha compila
    .label = { $language } começa assim
    .help = execute-o no { $language }, ou reescreva-o em uPortugol, que só tem inteiros e é assim:
        algoritmo dobro
        variavel n: inteiro;
        inicio
            leia(n);
            escreva("dobro: ", n * 2, "\n");
        fim
source-bare-statements = estes comandos não estão dentro de um programa
    .label = `algoritmo` e `inicio` devem vir antes disto
    .help = um programa completo em uPortugol é assim:
        algoritmo exemplo
        inicio
            escreva("Oi");
        fim
source-own-keywords = isto é PL/0 com palavras-chave próprias: { $text }
    .help = o pilha compila as palavras de Wirth: `const`, `var`, `procedure`, `call`, `begin`, `end`, `if`, `then`, `else`, `while`, `do`, `odd`, `?` ou `read`, e `!` ou `write`; troque por elas, ou execute a listagem que o seu compilador gera
source-own-keyword = PL/0 escreve `{ $symbol }` em vez de `{ $text }`
source-only-integers = { $language } só tem inteiros, e `{ $text }` tem parte fracionária
    .label = não é um inteiro
    .help = conte em uma unidade menor, como 250 centavos para 2,50
source-comma-in-list = { $language } só tem inteiros, por isso isto imprime dois números
    .label = a vírgula separa dois valores
    .help = se você quer dois números, ponha um espaço depois da vírgula
source-no-braces = falta o `{"{"}` do corpo
    .label = acrescente `{"{"}` aqui
    .help = o corpo de uma função fica entre `{"{"}` e `{"}"}`, mesmo que seja um só comando
source-way-quotes = textos ficam entre aspas duplas retas: `"texto"`
source-way-and = ponha um teste dentro do outro: `{ $text }`
source-way-or = faça um teste depois do outro: `{ $text }`
source-way-not = use a comparação oposta: `a >= b` diz que `a < b` é falso
source-way-update = escreva por extenso, como um comando à parte: `{ $text }`
source-way-choice = faça o teste antes e atribua o valor em cada ramo
source-way-address = retire-o: não há endereços, e a leitura recebe a própria variável
source-way-pointer = não há ponteiros; para uma função alterar valores, passe um vetor: `int v[]`
source-way-bits = não há potências nem operadores de bits: use multiplicação e divisão
source-way-remainder = escreva o resto como `{ $text }`
source-way-break = use uma variável no teste do laço para encerrá-lo, ou ponha o laço em uma função e retorne dela
source-way-continue = ponha o resto do corpo do laço sob um teste
source-way-break-in-switch = retire-o: um `case` nunca continua no seguinte
source-way-do = use um laço `while` e faça o teste ser verdadeiro antes de ele começar
source-way-include = remova a linha: a escrita e a leitura já fazem parte da linguagem
source-way-define = declare uma constante: `{ $text }`
source-way-type = os únicos tipos são `{ $text }` e vetores dele
source-way-no-parameters = deixe os parênteses vazios: `()`
source-way-no-type = toda variável é inteira, então liste só os nomes: `var a, b;`
source-way-no-arguments = um procedimento não tem parâmetros: passe os valores em variáveis declaradas fora dele
source-way-no-header = remova a linha: um programa começa pelas declarações
source-way-text = só números podem ser impressos, como em `! x`
source-format-string = `{ $keyword }` não tem formatos, então `{ $text }` é impresso como está
    .help = liste textos e valores na ordem de impressão: `{ $keyword }("x = ", x, "\n");`

## Names and types

source-declared-here = a declaração está aqui
undeclared-name = `{ $text }` não foi declarado
    .label = nome desconhecido
    .help = declare cada nome antes do primeiro uso
source-used-too-early = `{ $text }` é usado antes da sua declaração
    .label = ainda desconhecido
    .help = mova a declaração para antes desta linha
duplicate-name = `{ $text }` foi declarado duas vezes
    .label = declarado de novo
    .help = remova ou renomeie um deles; blocos internos de comandos não têm nomes próprios
misused-name = `{ $text }` é { $actual }, e não { $expected }
    .label = aqui deveria vir { $expected }
source-call-it = para chamá-la, acrescente parênteses: `{ $text }(…)`
source-type-mismatch = esperava-se { $expected }, mas isto é { $actual }
    .label = { $actual }
source-take-element = para usar um dos elementos, acrescente um índice, como em `v[0]`
source-give-array = um vetor inteiro é escrito sem índice e declarado com `[]`
source-whole-array = isto imprime ou lê o endereço de um vetor, e não seus elementos
    .label = um vetor
    .help = percorra os elementos em um laço
wrong-argument-count = `{ $text }` espera { $expected ->
        [1] um argumento
       *[other] { $expected } argumentos
    }, mas recebe { $actual }
    .label = a chamada está aqui
source-no-result = `{ $text }` não devolve resultado
    .label = aqui é preciso um valor
    .help = faça a chamada como um comando à parte, ou declare o tipo do resultado
source-needless-result = `{ $text }` não tem resultado e não pode retornar um valor
    .label = retorna um valor
source-result-needed = `{ $text }` precisa retornar um valor
    .label = não retorna nada
source-can-end-without-result = `{ $text }` pode terminar sem resultado
    .label = uma execução que chegar aqui para com erro
    .help = retorne um valor em todos os caminhos, mesmo quando nenhum teste for verdadeiro
source-promises-result = declarada com resultado
duplicate-case = o valor { $value } já tem uma opção
    .label = nunca é escolhida
source-first-case = esta é a escolhida

## The machines' limits

source-too-many-locals = uma função da µJVM pode ter só { $most } parâmetros e variáveis locais
    .label = um a mais
    .help = `enter` os conta em um byte, com mais um para cada escolha por casos e cada lista de elementos; use um vetor ou divida a função
source-too-many-globals = a µJVM endereça só { $most } variáveis globais
    .label = uma a mais
    .help = o operando de `getstatic` tem 16 bits; use um vetor
source-too-much-code = o código e as strings ocupam { $size } bytes, mas os endereços da µJVM vão só até { $most }
    .label = precisa de um endereço além disso
    .help = o operando de um desvio, de uma chamada ou de `prints` tem 16 bits; troque código repetido por laços e funções
no-input = o dialeto `{ $dialect }` não tem instrução de leitura
    .label = precisa de entrada
    .help = atribua o valor, ou escolha outro dialeto, como `-m pl0:pascal0`

## Faults in a compiled program

source-at-address = em `{ $text }`, endereço { $address }
source-call-at-line = `{ $call }` em `{ $text }`, linha { $line }
