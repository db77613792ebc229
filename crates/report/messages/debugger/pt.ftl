## --help

command-debug = Executa um programa passo a passo, para a frente e para trás
command-dap = Depura para um editor, com o Debug Adapter Protocol na entrada e na saída padrão

## The terminal

debugger-welcome = `help` lista os comandos. Enter repete um movimento, Tab completa e Ctrl-C pausa.
debugger-reloaded = `{ $path }` mudou, então foi carregado de novo.
debugger-not-reloaded = `{ $path }` mudou e não carrega mais, então nada foi iniciado
debugger-breakpoint-dropped = o ponto de parada { $number } foi removido: { $reason }
debugger-go-back = A execução pode voltar: tente `last-write top`, `reverse-step` ou `backtrace`.
debugger-input = entrada
debugger-step = passo { $step }
debugger-step-of = passo { $step } de { $furthest }
debugger-in-function = { $text }, { $place }
debugger-line-and-address = linha { $line }, endereço { $address }
debugger-address = endereço { $address }
debugger-code = código
debugger-stack = pilha, do topo
debugger-frame = frame
debugger-globals = globais
debugger-registers = registradores
debugger-read = o último passo leu
debugger-wrote = o último passo escreveu
debugger-breakpoint-at = Ponto de parada { $number }: { $place }
debugger-watchpoint-on = Ponto de observação { $number }: { $name }
debugger-nothing = Não há nada para mostrar.
debugger-unknown-command = `{ $text }` não está entre os comandos que `help` lista
debugger-unknown-topic = `{ $text }` não está entre os assuntos que `help info` lista
debugger-ambiguous = `{ $text }` pode ser qualquer um destes: { $names }
debugger-usage = escreva este comando como `{ $form }`
debugger-no-such-frame = esse frame não existe; `backtrace` lista os frames

## help

help-step = Avança uma linha, entrando nas chamadas
help-next = Avança uma linha, sem entrar nas chamadas
help-stepi = Executa uma instrução
help-nexti = Executa uma instrução, ou uma chamada inteira
help-finish = Executa até esta função retornar
help-continue = Executa até um ponto de parada, uma falha ou o fim
help-reverse = `{ $forward }`, para trás
help-reverse-finish = Volta até a chamada desta função
help-goto = Vai para o estado após N passos
help-last-write = Volta até a instrução que escreveu este valor
help-run = Recomeça com uma nova entrada e continua
help-start = Recomeça e para na primeira linha
help-break = Para sempre que a execução chegar aqui
help-watch = Para sempre que este valor mudar
help-condition = Muda ou remove a condição de um ponto de parada
help-delete = Apaga estes pontos de parada, ou todos
help-print = Mostra um valor
help-backtrace = Mostra as chamadas em andamento
help-frame = Escolhe o frame a que as variáveis se referem
help-up = Escolhe o frame de quem chamou
help-down = Escolhe o frame de quem foi chamado
help-list = Mostra as linhas do arquivo
help-disassemble = Mostra as instruções
help-info = Mostra uma parte do estado por inteiro
help-view = Desenha o estado de novo
help-help = Descreve os comandos
help-quit = Sai do depurador
help-legend-place = uma linha (12), um endereço (*12), uma função ou um rótulo
help-legend-cell = uma variável, v[i], top, top[1], local[0], stack[3], heap[3], R1
help-legend-expression = células, registradores, steps e números, com + - * / % == != < > && || !
help-legend-topic = { $names }

## The editor

dap-locals = Locais
dap-globals = Globais
dap-stack = Pilha
dap-heap = Heap
dap-registers = Registradores
dap-step = Este passo
dap-next = próxima instrução
dap-output = saída
dap-type-input = O programa aguarda a entrada. Digite uma linha no console de depuração.
dap-bad-header = uma mensagem não tem um Content-Length válido
dap-malformed = a requisição está malformada: { $reason }
dap-no-command = a requisição não indica um comando
dap-unknown-request = a requisição `{ $text }` não é suportada
dap-paths-only = os arquivos devem ser indicados por caminhos, não por URIs
dap-not-launched = nenhum programa foi iniciado
dap-not-a-file = `{ $path }` não é um arquivo
dap-not-debugging = o programa é executado sem depuração
dap-other-file = este arquivo não é o programa em depuração
dap-bad-reference = `{ $text }` não é um endereço
dap-writes-only = só é possível observar escritas
dap-too-many-variables = há mais; no máximo { $most } são enviados de uma vez
dap-too-many-rows = é possível pedir no máximo { $most } instruções de uma vez
dap-running = o programa está em execução; pause-o primeiro
dap-no-fault = o programa não está parado em uma falha
dap-stale-reference = não existe esse frame ou essa variável neste passo
