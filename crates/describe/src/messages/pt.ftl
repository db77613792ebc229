## Mistakes in a description

described-too-large = uma descrição pode ter no máximo { $limit } KiB
described-no-version = uma descrição começa com a linha `version 1`
    .help = `pilha machine show mepa` imprime uma para copiar
described-other-version = este pilha lê descrições da versão 1, não { $text }
described-expected = esperava { $wanted }, mas encontrou `{ $text }`
described-expected-more = esperava { $wanted }, mas a linha termina
    .label = depois disto
described-unknown-declaration = nenhuma declaração começa com `{ $text }`
    .help = recue a linha que pertence à declaração acima dela
described-unknown-sign = `{ $text }` não é um sinal da linguagem de descrição
    .help = um texto fica entre aspas duplas, um comentário começa com `#`, e `mod`, `and`, `or` e `not` são palavras
described-unknown-escape = não existe o escape `{ $text }`
    .help = os escapes são `\n`, `\t`, `\"` e, para a barra invertida, `\\`
described-indented = `{ $text }` começa uma declaração, mas tem recuo
    .help = mova para o início da linha
described-starts-comment = `{ $text }` começa um comentário nas listagens desta máquina, por isso não cabe aqui
    .help = escolha outra marca de comentário com a declaração `comment`
described-one-of = { $count ->
        [one] { $names }
       *[other] um entre { $names }
    }
described-a-name = um nome
described-a-number = um número
described-a-string = um texto entre aspas duplas
described-a-value = um valor
described-a-statement = um comando
described-the-end = o fim da linha
described-lacks = a descrição não tem declaração `{ $text }`
described-needs = `{ $text }` exige a declaração `{ $declaration }`
described-twice = `{ $text }` é declarado duas vezes
described-also-declared = também declarado aqui
described-undeclared = `{ $text }` não foi declarado
    .help = um nome é um operando, um registrador, uma memória, uma constante, um `define` ou um local que `:=` definiu acima
described-reserved = `{ $text }` é uma palavra da linguagem e não pode ser um nome
described-bad-name = o nome `{ $text }` só pode ter letras minúsculas, dígitos e hifens
described-bad-word = `{ $text }` está vazio ou tem um caractere que não cabe aqui
described-not-constant = `{ $text }` não é uma constante
described-not-register = `{ $text }` não é um registrador
described-not-memory = `{ $text }` não é uma memória
described-is-the-stack = `{ $text }` já pertence à pilha
described-stack-outside = com o valor inicial de `{ $text }`, a pilha começa fora da sua memória
    .help = a pilha cresce para cima; para começar na célula 0, `top` exige o valor -1 e `free`, o valor 0
described-too-many = `{ $text }` passa do limite, que é { $limit }
described-too-many-operands = uma instrução pode ter no máximo { $limit } operandos
described-too-many-paths = mais de { $limit } caminhos passam por `{ $text }`
    .help = cada `if` depois de outro multiplica os caminhos, enquanto `elif` só acrescenta um
described-too-deep = blocos, operadores e rotinas estão aninhados aqui em mais de { $limit } níveis
described-unclosed = este `{ $text }` não tem `end`
described-recursion = `{ $text }` usa a si mesmo
    .help = repita com `for` ou `while`
described-broken-routine = `{ $text }` tem um erro próprio
described-argument-count = parâmetros de `{ $text }`: { $expected }; argumentos dados: { $given }
described-no-result = `{ $text }` não dá um valor
    .help = defina-o com `result := …`
described-chained = comparações não podem ser encadeadas
    .help = escreva `a < b and b < c`
described-real-division = `/` dá um real, e esta máquina não tem reais
    .help = divida inteiros com `div`
described-unknown-fault = não existe a falha `{ $text }`
    .help = as falhas são { $names }
described-bad-form = uma instrução não pode ser escrita assim
    .help = comece pelo mnemônico, ponha o nome de cada operando entre chaves e separe os operandos com espaços, vírgulas, parênteses ou os separadores da listagem
described-unknown-kind = não existe o tipo de operando `{ $text }`
    .help = use `int`, `label`, `label from here`, `label from next`, `new label`, `level`, `real`, `string`, `bool`, um intervalo como `0..7` ou uma lista declarada com `names`
described-lacks-numbers = `{ $text }` precisa dos seus números depois de `=`, com cada operando uma vez entre eles
    .help = um arquivo de números não pode conter um texto
described-bad-widths = os campos de `{ $text }` não formam bytes inteiros, ou um número não cabe no seu campo
    .help = em um arquivo little-endian, cada campo tem bytes inteiros
described-same-numbers = os números de `{ $text }` já representam `{ $other }`
    .help = de duas instruções que se sobrepõem, ponha primeiro a que tem mais números fixos

## Programs

described-dialect-guessed = o arquivo não diz o seu dialeto; `{ $dialect }` é um palpite
    .help = é nele que `check` encontra menos problemas; escolha-o, ou outro, com `-m { $machine }:{ $dialect }`
described-dialect-tied = o arquivo não diz o seu dialeto; `{ $dialect }` é um palpite, e estes servem igualmente: { $others }
    .help = o resultado pode depender disso; escolha um com `-m { $machine }:{ $dialect }`
described-other-form = `{ $text }` não cabe aqui
    .help = a instrução se escreve `{ $form }`
described-other-name = esperava um entre { $names }, mas encontrou `{ $text }`
described-other-numbers = a linha representa os números `{ $numbers }`, que não são nenhum `{ $text }` desta máquina
    .help = a listagem pode ser de outro dialeto
described-does-not-fit = um operando não cabe no seu campo nos arquivos da máquina
described-code-full = o código só tem espaço para { $limit } instruções
described-bad-header = o arquivo não começa como os arquivos desta máquina
described-cut-file = uma instrução tem { $size } bytes, e os { $count } do arquivo não são múltiplo disso
described-uneven-line = uma instrução tem { $size } números, mas aqui há { $count }
described-wrong-count = a contagem diz { $text }, mas os números depois dela são { $actual }
    .help = todos foram carregados

## Faults

described-space-memory = memória
described-space-registers = banco de registradores
described-bad-address = `{ $instruction }` usa o endereço { $address }, que não existe
    .label = os endereços vão de 0 a { $last }
described-bad-register = `{ $instruction }` usa o registrador { $address }, que não existe
described-overflow = `{ $instruction }` estoura 32 bits
    .label = os operandos são { $left } e { $right }
described-wrong-type = `{ $instruction }` não pode usar { $value-typed }
described-unknown-instruction = os números aqui não são uma instrução desta máquina
    .help = o arquivo pode ser de outro dialeto, ou um desvio pode ter caído dentro de uma instrução
described-endless = `{ $instruction }` não terminou após { $limit } comandos da sua descrição
    .help = uma contagem pode ser grande demais, ou as ligações podem formar um círculo
described-requires = `{ $instruction }` exige `{ $text }`, o que não vale
described-fault = `{ $instruction }` não pode continuar: { $text }
described-strings-full = não há espaço para esta string: uma pode ter { $longest } KiB, e todas as de uma execução { $limit } MiB
described-no-character = a string `{ $text }` não tem caractere na posição { $index }
    .help = as posições contam a partir de 0
described-no-integer = a string `{ $text }` não é um inteiro
described-no-real = a string `{ $text }` não é um real
described-bad-input-truth = esperava `true` ou `false` na entrada, mas leu `{ $text }`

## The debugger's sentences

described-next-returns = Retorna para { $target }.
described-next-stays = Não desvia.
described-next-goes-on = Segue adiante, sem mudar nenhuma célula.
described-next-writes = Escreve { $cells }.

## Commands

described-in-file = { $path }, linha { $line }: { $mistake }
    .help = `pilha machine check { $path }` mostra cada erro da descrição no seu lugar
described-not-text = uma descrição é texto simples, e este arquivo não é
described-no-description = não há descrição embutida `{ $text }`
    .help = existem { $names }; o nome de um arquivo deve terminar em `.machine`
described-example-invalid = este exemplo não é um programa para `{ $machine }`: { $mistake }
described-example-fails = em `{ $machine }`, este exemplo imprime { $printed } e termina como `{ $ending }`
    .label = deveria imprimir { $wanted } e terminar como `{ $expected }`
    .help = o motor foi `{ $engine }`
described-no-fuzz = `fuzz` varia os exemplos de uma descrição, e `{ $machine }` não tem nenhum que sirva
    .help = acrescente um `example` que imprima algo e termine
described-summary = { $machine }: instruções: { $instructions }; exemplos que passam em todos os motores: { $passed } de { $examples }
described-no-example = em nenhum exemplo: { $names }
described-unused-translations = com tradução, mas fora da descrição: { $names }
described-on = ligado: { $what }
described-off = desligado: { $what }, pois a descrição não tem `{ $declaration }`
described-off-for-frame = desligado: { $what }, pois isso exige uma `base` que a chamada defina, sem nenhuma ligação abaixo dela
described-analysis-jumps = as verificações de desvios e de código inalcançável
described-analysis-stack = as verificações da profundidade da pilha
described-analysis-variables = as verificações de variáveis
described-analysis-calls = a cadeia de chamadas, os registros de ativação e as verificações de chamadas
described-analysis-links = as verificações de ligações e de níveis
described-handout-state = Estado
described-handout-instructions = Instruções
described-handout-columns = Instrução | Números | Pilha | Efeito | Significado
described-handout-examples = Exemplos
command-machine = Verifica a descrição de uma máquina, imprime uma embutida ou escreve a sua apostila
argument-machine-action = `check` executa os exemplos, `show` a imprime, `handout` a escreve em Markdown
argument-description = ARQUIVO.machine ou o nome de uma descrição embutida, com `:DIALETO` se quiser
