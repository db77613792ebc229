## --help

command-test = Executa uma suíte de programas contra um compilador ou uma VM
command-grade = Testa cada pasta de uma turma e grava as notas
command-merge = Junta os resultados de uma turma corrigida em partes
command-fuzz = Procura um programa pequeno em que um compilador ou uma VM erra
argument-suite = Uma pasta de programas, com NOME.in como entrada e NOME.ans ou NOME.out como saída esperada
argument-submissions = Uma pasta com uma pasta ou um arquivo compactado para cada estudante, ou o zip do Moodle ou do Canvas
argument-parts = Os arquivos de resultados de todas as partes
option-compiler = O compilador: um comando que traduz { "{source}" } para { "{output}" } ou para a saída padrão
option-vm = A VM: um comando que executa { "{program}" }
option-build = Um comando a executar antes, na pasta do estudante, { "{submission}" }
option-wrap = Um comando a pôr antes de cada comando externo, como uma sandbox
option-submission = A pasta que { "{submission}" } representa (padrão: a atual)
option-results-format = text, json, junit, tap, tap13, gradescope ou vpl (padrão: text)
option-results-output = O arquivo a gravar (padrão: a saída padrão)
option-show-hidden = Diz também por que os testes ocultos falham
option-compare = Como comparar a saída: exact, tokens, nonblank, numbers, values ou variables
option-tolerance = Quanto um real pode diferir do esperado, como 0.0001
option-max-memory = Interrompe um comando externo que use mais memória (padrão: 1024)
option-build-timeout = Interrompe uma construção após este tempo (padrão: 10, ou --timeout se for maior)
option-jobs = Quantos comandos executar ao mesmo tempo (padrão: um por processador)
option-shard = Faz só a parte I de N, a contar de 1 (padrão: 1/1)
option-csv = Grava a planilha de notas neste arquivo (padrão: a saída padrão)
option-semicolons = Grava a planilha com ponto e vírgula e vírgula decimal, como o Excel em português espera
option-html = Grava o relatório da turma neste arquivo
option-results = Guarda os resultados neste arquivo, para retomar e para o `merge` (padrão: ao lado da planilha, até o fim da correção)
option-fresh = Não retoma uma correção interrompida
option-source-language = A linguagem que o compilador lê: uc, up, mj ou pl0
option-seed = A mesma semente dá os mesmos programas (padrão: uma aleatória)
option-count = Quantos programas tentar (padrão: 1000)
option-findings = A pasta para o programa encontrado (padrão: findings)
option-keep-going = Tenta todos os programas e relata cada defeito distinto uma vez
option-without = Construções ou instruções a omitir, como switch,for

## A wrong command line

usage-two-candidates = `--compiler` e `--vm` não podem ser usados juntos
    .help = teste o compilador em uma execução e a VM em outra
usage-nothing-tested = `{ $flag }` precisa de `--compiler` ou `--vm`
    .help = sem um deles, o próprio pilha executa a suíte, e nada do trabalho do estudante é testado
usage-no-candidate = `grade` precisa de `--compiler` ou `--vm`
    .help = por exemplo: --compiler "{ "{submission}" }/cc { "{source}" } { "{output}" }"
usage-fuzz = `fuzz` precisa de `--language` e `--compiler`, ou de `-m` e `--vm`
usage-same-output = duas saídas iriam para `{ $path }`
    .help = indique outro arquivo com `{ $flag }`
expected-shard = deve ser uma parte e um total, de 1/4 a 4/4 por exemplo
expected-jobs = deve ser um número inteiro de 1 a { $most }
expected-tolerance = deve ser um número de 0 a 1, como 0.0001
expected-mebibytes = deve ser um número inteiro de MiB, como 512
expected-weight = deve ser um número de 0 a { $most }, como 2 ou 0.5
expected-test-table = escreva um título como `[tests.NOME]`, com opções como `weight = 2` abaixo dele
command-empty = o comando de `{ $flag }` está vazio
command-quotes = o comando de `{ $flag }` tem aspas que não se fecham
command-shell = o comando de `{ $flag }` tem `{ $text }`, mas é executado sem shell
    .help = inicie um você mesmo: "sh -c '{ "{submission}" }/cc < { "{source}" } > { "{output}" }'"
command-placeholder = o comando de `{ $flag }` tem `{ $text }`, que não representa nada
command-not-started = não é possível iniciar `{ $path }`: { $reason }
    .help = um programa da pasta atual se escreve `./NOME`, e o de um estudante `{ "{submission}" }/NOME`
command-same-for-all = o comando não tem `{ "{submission}" }`, portanto é o mesmo para todos os estudantes

## Suites

not-a-folder = `{ $path }` é um arquivo, não uma pasta
suite-left-out = Testes deixados de fora, pois a predefinição não tem o que usam: { $count }.
suite-empty = não há nenhum programa em `{ $path }`
suite-file-too-large = `{ $path }` tem mais de { $limit } MiB
suite-orphan = `{ $path }` não pertence a nenhum programa
    .help = o nome deve ser o de um programa, com `.in`, `.ans` ou `.out`
suite-namesake = `{ $path }` só difere de outro programa na extensão, e cada um é um teste
    .help = remova ou renomeie um deles, ou defina `ignore = true` para ele no pilha.toml
suite-not-a-test = `{ $path }` não é um programa que o pilha conheça e não tem saída esperada, portanto não é um teste
    .help = acrescente o arquivo `.ans`, ou defina `ignore = true` para ele no pilha.toml
suite-no-answer = `{ $path }` não tem saída esperada, e o pilha não consegue executá-lo para obtê-la
    .help = acrescente o arquivo `.ans`, ou defina `expect = "compile-error"` ou `ignore = true` para ele no pilha.toml
suite-refusal-assumed = o pilha recusa `{ $path }`, portanto o compilador também deve recusá-lo
    .help = se é essa a intenção, defina `expect = "compile-error"` para ele no pilha.toml; se não, `pilha run` mostra os erros
suite-endless = `{ $path }` atinge um limite mesmo quando o pilha o executa
    .help = aumente o limite no pilha.toml, ou encurte o teste
suite-prints-nothing = `{ $path }` não imprime nada, por isso qualquer código que termine passa
    .help = defina `print-stores = true` ou `compare = "variables"` no pilha.toml
suite-no-variables = `{ $path }` não tem variáveis para comparar, por isso qualquer código que termine passa
    .help = `compare = "variables"` é para programas PL/0 cujo bloco principal tem variáveis
suite-variables-of-vm = `{ $path }` compara variáveis, que o pilha não enxerga dentro de outra VM
    .help = para uma VM que imprime o que armazena, defina `print-stores = true`
suite-dialect-assumed = os resultados dependem do dialeto, e foi suposto `{ $machine }`
    .help = indique o seu com `-m`, ou com `machine` no pilha.toml
suite-unknown-test = não existe o teste `{ $text }`
    .label = ignorado

## Why a test fails

role-build = a construção
role-compiler = o compilador
role-vm = a VM
foreign-exited = { $who } terminou com o código { $status }
foreign-crashed = { $who } abortou ({ $signal })
foreign-not-started = não é possível iniciar { $who }: { $reason }
foreign-time = { $who } não terminou em { $seconds } s
foreign-output = { $who } imprimiu mais de { $limit } bytes
foreign-memory = { $who } usou mais de { $limit } MiB de memória
foreign-files = { $who } gravou mais de { $limit } MiB em arquivos
foreign-stderr = sua saída de erro:
foreign-stdout = sua saída padrão:
compiler-gave-nothing = o compilador não gerou um programa, nem em `{ $path }` nem na saída padrão
compiler-gave-others = ele gravou { $text }, mas só { "{output}" } é lido
compiler-gave-invalid = o que o compilador gerou não é um programa válido
compiler-gave-source = o compilador gerou código-fonte, não código para a máquina
program-invalid = o programa não é válido
program-stopped = a execução parou com `{ $code }`
check-finds = o que o `pilha check` encontra no código ({ $count } ao todo):
expected-refusal = o programa tem um erro e deveria ter sido recusado
expected-fault = a execução terminou, mas deveria ter parado com `{ $expected }`
expected-other-fault = a execução parou com `{ $code }`, mas deveria ter parado com `{ $expected }`
expected-vm-error = a VM terminou com o código 0, mas deveria ter indicado um erro com outro código
difference = a saída difere na linha { $line }, coluna { $column }
difference-silent = o programa não imprimiu nada
difference-short = a saída termina cedo demais, na linha { $line } da esperada
difference-long = a saída continua além do fim esperado, na linha { $line }
difference-expected = esperado
difference-actual = obtido
difference-end = (fim da saída)
test-hidden = este teste é oculto
test-same = o mesmo que em `{ $name }`
tests-total = Testes aprovados: { $passed } de { $count }. Nota: { $score } de { $most }.
tests-unfinished = Testes não executados: { $count }.

## Classes

class-empty = não há nenhuma pasta de estudante em `{ $path }`
    .help = dê uma pasta ou um arquivo compactado a cada estudante, ou indique o zip do Moodle ou do Canvas
class-twins = duas pastas em `{ $path }` se leem como `{ $name }`
class-summary = Entregas: { $count }. Média: { $mean } de { $most }. Mediana: { $median }.
results-kept = Corrigidas: { $done } de { $count }, guardadas em `{ $path }`. Repita o comando para continuar.
results-resumed = Retomando de `{ $path }`. Já corrigidas: { $done } de { $count }.
results-outdated = A suíte ou os comandos mudaram desde que `{ $path }` foi gravado, portanto a correção recomeça.
results-written = Os resultados para o `pilha merge` estão em `{ $path }`.
results-in-use = outra execução está gravando em `{ $path }`
    .help = espere por ela, ou indique outro arquivo com `--results`
results-foreign = `{ $path }` não é um arquivo de resultados do `pilha grade`
    .help = os resultados de uma parte ficam no arquivo indicado por `--results`, ou então em um que termina em `.results.jsonl`
results-unfinished = a execução que gravou `{ $path }` não terminou
    .help = repita o comando, e ela continua de onde parou
results-unlike = `{ $path }` vem de outra suíte, turma ou número de partes que os demais
results-repeated = `{ $path }` repete a parte { $shard }
results-missing = falta a parte { $shard }
report-title = Notas: { $name }
report-most-failed = Testes com mais falhas
report-none-failed = Ninguém falhou em nenhum teste.
report-class = A turma
report-students = Cada estudante
report-submission = Entrega
report-score = Nota

## Fuzzing

fuzz-start = Semente: { $seed }
fuzz-no-preset = Sem `--preset`, os programas só têm o que é comum a todos os anos (`{ $preset }`).
fuzz-nothing = Nenhuma diferença encontrada. Programas tentados: { $count }.
fuzz-bugs = Defeitos distintos encontrados: { $bugs }. Programas tentados: { $count }. Um defeito pode esconder outro, portanto procure de novo depois de corrigi-los.
fuzz-too-many-limits = A busca terminou mais cedo, porque { $count } programas atingiram um limite.
fuzz-shrinking = reduzindo
fuzz-cut-short = A redução foi interrompida, portanto pode existir um programa menor.
fuzz-found = O programa { $number } da semente { $seed } falha. Reduzido, fica assim:
fuzz-input = Sua entrada:
fuzz-must-fault = Ele deve parar com a falha `{ $code }`.
fuzz-constructs = As construções dele são `{ $names }`. `--without` omite as que ainda não foram implementadas.
fuzz-saved = Gravado como `{ $path }`. Para repetir, passe a pasta dele ao `pilha test` com `{ $flags }` e o seu comando.
fuzz-unknown-construct = não existe `{ $text }` para omitir
    .help = escolha entre { $names }
fuzz-no-programs = não é possível gerar um programa para esta máquina com o que restou
    .help = omita menos com `--without`, ou escreva uma suíte para o `pilha test`
