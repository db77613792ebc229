## --help

option-checker = Seu próprio juiz da saída: um comando que recebe a entrada, a saída esperada e a do estudante
option-fault-status = O código com que uma VM relata uma falha: nonzero ou any
option-line-ends = Os fins de linha da cópia do teste: lf ou crlf
option-folder = Executa o comando nesta pasta de uma cópia da entrega, como .
option-reads = O caminho fixo de onde o comando lê o programa
option-writes = O caminho fixo em que o compilador grava o objeto

## A suite's commands

expected-command = deve ser um comando entre aspas
expected-inner-path = deve ser um caminho relativo sem `..`, como "test/program.mj"
expected-submission-table = escreva um título como `[submissions."NOME"]`, com opções como `build = "make vm"` abaixo dele
suite-two-commands = `compiler` e `vm` não podem ser definidos juntos
suite-build-for-test = `build` roda uma vez para todos os testes, então fica no início do arquivo
suite-commands-ignored = os comandos de `{ $path }` são ignorados, porque esse arquivo pode ser de um estudante
    .help = coloque-os em um pilha.toml dentro da pasta da suíte
suite-unknown-submission = não há entrega `{ $text }`
    .label = ignorado
tests-run-by-pilha = Nenhum compilador ou VM é testado: o próprio pilha executa os programas.
role-checker = o juiz
checker-failed = seu juiz não deu um veredito para `{ $name }`
    .help = ele deve terminar com 0 para aceitar uma saída e com 1 para rejeitá-la
foreign-line = > { $quote }

## Why a test fails

checker-rejects = o juiz da suíte rejeita a saída
checker-says = ele diz:
foreign-output-was = a saída foi:
foreign-remarks = também imprimiu:
reason-crlf = sua linha `#!` termina em CRLF, como o Windows grava, e deve terminar em LF
executable-none = não há programa para executar. A pasta contém: { $names }
executable-several = há vários programas para executar: { $names }
submission-lacks = não há `{ $path }`. A pasta contém: { $names }
fixed-path-taken = não é possível criar o arquivo `{ $path }` na pasta de trabalho
vm-went-on = a VM continuou onde deveria ter parado com um erro
vm-said-nothing = a VM deveria ter relatado um erro, mas terminou com o código 0 e sem mensagem
values-wrong = o valor { $number } é { $actual }, mas deveria ser { $expected }
values-position = o valor { $number } está certo, mas sua linha não dá sua posição, { $expected }
values-missing = são impressos valores de menos: { $count }, e não { $most }
values-extra = são impressos valores demais: { $count }, e não { $most }
values-none = (nada)
listing-differs = a listagem difere na instrução { $number }
layout-learnt = Os valores são lidos de linhas como { $quote }.
layout-of-listing = As instruções são lidas de linhas como { $quote }.
layout-unknown = Não foi possível aprender o formato da VM, então todo número que ela imprime é comparado.
