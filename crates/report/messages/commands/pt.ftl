## --help

about = Executa e explica programas para as máquinas virtuais com que as universidades ensinam compiladores
heading-usage = Uso
    .OPTIONS = OPÇÕES
    .COMMAND = COMANDO
    .CMD = COMANDO
    .FILE = ARQUIVO
    .OUT = SAÍDA
    .DIR = PASTA
    .NAME = NOME
    .DIALECT = DIALETO
    .LANG = IDIOMA
    .LANGUAGE = LINGUAGEM
    .WORD = PALAVRA
    .DESCRIPTION = DESCRIÇÃO
    .SHELL = SHELL
    .FORMAT = FORMATO
    .LEVEL = NÍVEL
    .ENGINE = MOTOR
    .SECONDS = SEGUNDOS
    .BYTES = BYTES
    .MIB = MIB
    .CELLS = CÉLULAS
    .LINE = LINHA
    .COLUMN = COLUNA
    .METHOD = MÉTODO
    .STATUS = CÓDIGO
    .ENDS = FINS
    .SUITE = SUÍTE
    .SUBMISSIONS = ENTREGAS
    .RESULTS = RESULTADOS
heading-commands = Comandos
heading-arguments = Argumentos
heading-options = Opções
command-run = Executa um arquivo objeto, uma listagem, assembly ou um fonte em uPortugol, uC, MicroJava ou PL/0
command-list = Imprime a listagem de um programa no formato da disciplina, com o fonte, se houver, acima do código
command-build = Transforma assembly ou código-fonte no arquivo que a VM da disciplina carrega
command-machines = Lista as máquinas e seus dialetos
command-completions = Imprime o script de autocompletar de um shell
command-manual = Imprime a página de manual, para o `man`
command-help = Imprime a ajuda de um comando
argument-file = O programa, ou - para a entrada padrão
argument-shell = bash, elvish, fish, powershell ou zsh
argument-command = O comando a descrever
option-help = Imprime esta ajuda
option-version = Imprime a versão
option-lang = O idioma das mensagens: en, pt, it ou cs (padrão: o do sistema)
option-machine = A máquina e seu dialeto
option-preset = O ano e o nível do fonte em MicroJava, como `etf-2025-b`
option-explained-machine = Somente esta máquina (padrão: todas)
option-engine = auto, interp ou jit; só a velocidade muda (padrão: auto)
option-max-steps = Interrompe após este número de instruções
option-timeout = Interrompe após este tempo
option-max-output = Interrompe após esta quantidade de saída
option-stack-size = O tamanho da pilha (padrão: o da máquina, se ela fixa um, senão 1048576)
option-heap-size = O tamanho do heap (padrão: o da máquina, se ela fixa um, senão 16777216)
option-course-limits = Interrompe onde a VM da disciplina ficaria sem memória
option-input = Lê a entrada do programa deste arquivo (padrão: a entrada padrão)
option-trace = Imprime cada passo e seu efeito na saída de erro
option-stats = Imprime contagens e o pico de memória na saída de erro
option-print-stores = PL/0: imprime todo valor que uma instrução armazena
option-report = Grava o resultado neste arquivo, em JSON
option-labels = Imprime assembly com rótulos, que gera de volta o mesmo programa
option-output = O arquivo a gravar, ou - para a saída padrão (padrão: ARQUIVO com a extensão da máquina)
heading-common-options = Opções de todos os comandos
heading-exit-codes = Códigos de saída
exit-finished = O programa terminou, ou o comando teve sucesso
exit-fault = O programa falhou, `check` achou um erro, ou um teste falhou
exit-invalid = O programa ou a linha de comando é inválida
exit-limit = O programa atingiu um limite de passos, tempo ou saída
machines-default = (padrão)
heading-examples = Exemplos
help-settings = Um pilha.toml ao lado dos programas, ou acima deles, pode mudar os padrões.
help-default = { $help } (padrão: { $value })
default-tolerance = nenhuma
default-no-limit = sem limite
default-machine = conforme o pilha.toml, senão conforme o arquivo
default-preset = conforme o pilha.toml, senão as construções de todos os anos
default-line-ends = como estão
default-why-compare = exact, mas só com --source os espaços podem não contar
default-fuzz-rule = o que convém à linguagem ou à máquina
default-fuzz-machine = conforme o pilha.toml, senão a da linguagem
default-fuzz-preset = conforme o pilha.toml, senão o que é comum a todos os anos

## The captions of the examples in --help, each short enough for one line

example-run = Execute o arquivo que o seu compilador gravou
example-run-trace = Veja até 1000 passos, com a entrada vinda de um arquivo
example-list = Veja as instruções de um arquivo objeto
example-list-labels = Grave-as como assembly, que você pode editar e executar
example-build = Compile com o pilha, para comparar com o objeto do seu compilador
example-check = Procure erros no código que o seu compilador gerou
example-why = Descubra por que a saída difere da certa, que está em prog.ans
example-why-source = O mesmo, com a saída certa calculada a partir do fonte
example-explain = O que uma instrução faz em um dialeto
example-explain-code = O que significa o código de uma mensagem
example-debug = Abra o depurador; nele, `help` lista os comandos
example-dap = O comando para a configuração do editor; é ele que o inicia
example-test = Teste o seu compilador com os programas da pasta `suite`
example-test-vm = Teste a sua VM com os mesmos programas, que o pilha compila para ela
example-grade = Imprima as notas de `class`, que tem uma pasta para cada estudante
example-merge = Junte os arquivos de `grade --shard I/2 --results part-I.jsonl`
example-fuzz = Teste o seu compilador de uPortugol com 20 programas gerados
example-machines = Veja os nomes que `-m` aceita
example-machine-show = Comece a sua própria máquina com uma cópia da CVM
example-machine-check = Verifique-a depois de cada mudança
example-completions = Grave um script, que `source pilha.bash` depois carrega
example-manual = Grave a página, que `man ./pilha.1` depois mostra
example-help = Veja as opções e os exemplos de um comando

## A wrong command line

usage-unknown = argumento inesperado: `{ $text }`
usage-unknown-command = o comando `{ $text }` não existe
usage-missing = falta o argumento { $argument }
usage-missing-value = { $argument } precisa de um valor
usage-bad-value = `{ $text }` não é um valor válido para { $argument }
usage-conflict = `{ $argument }` e `{ $text }` não podem ser usados juntos
usage-other = há um erro na linha de comando perto de `{ $text }`
usage-see-help = `--help` mostra os comandos e suas opções
expected-one-of = escolha entre { $names }
expected-count = deve ser um número inteiro, 0 ou maior
expected-cells = deve ser um número inteiro de células, de 1 a { $most }
expected-seconds = deve ser um número de segundos maior que 0, como 2 ou 0.5
expected-truth = deve ser `true` ou `false`
expected-quoted-machine = deve ser o nome de uma máquina entre aspas, como "pl0:web"
expected-quoted-preset = escreva uma predefinição entre aspas, como `"etf-2025-b"`

## Files

cannot-read = não foi possível ler `{ $path }`: { $reason }
cannot-write = não foi possível gravar `{ $path }`: { $reason }
reason-not-found = o arquivo ou a pasta não existe
reason-permission = permissão negada
reason-folder = é uma pasta
reason-full = o disco está cheio
standard-input = entrada padrão
standard-output = saída padrão
would-overwrite = `{ $path }` é um arquivo que este comando lê, por isso não foi sobrescrito
    .help = indique outro arquivo com `{ $flag }`
output-needs-name = um programa vindo da entrada padrão não tem nome para o arquivo gerado
    .help = indique o arquivo com `-o`, ou use `-o -` para a saída padrão

## pilha.toml

settings-repeated = `{ $text }` aparece duas vezes neste arquivo
    .help = o TOML só admite cada chave e cada cabeçalho uma vez, então junte os dois
bad-settings = este arquivo não é TOML válido
    .label = ilegível a partir daqui
    .help = cada linha é `chave = valor`, com textos entre aspas: `machine = "pl0:web"`
bad-setting = `{ $text }` tem um valor inválido
    .label = este valor
unknown-setting = a configuração `{ $text }` não existe
    .label = ignorada
    .help = as configurações são { $names }
machine-set-by = a máquina foi definida por `{ $path }`
