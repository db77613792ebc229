## The page's labels

page-title = Laboratório pilha
page-program = Programa
page-input = Entrada
page-output = Saída
page-run = Executar
page-stop = Parar
page-step = Passo
page-step-back = Passo atrás
page-continue = Continuar
page-rewind = Voltar ao início
page-timeline = Linha do tempo
page-listing = Listagem
page-machine = Máquina
page-recognise = Detectar máquina
page-examples = Exemplos
page-open = Abrir
page-download = Baixar
page-share = Compartilhar
page-link = Link
page-language = Idioma
page-dark = Tema escuro
page-dismiss = Fechar
page-messages = Mensagens
page-show-place = Mostrar no editor
page-answer = Sua resposta
page-send = Enviar
page-end-of-file = Fim de arquivo
page-print-stores = Imprimir cada STO
page-go-there = Ir até lá

## The picture

page-memory = Memória
page-frames = Frames
page-stack = Pilha de expressões
page-globals = Globais
page-heap = Heap
page-empty = vazia
page-read = lido
page-written = escrito
page-reference = referência
page-static-link = { role-static-link }
page-dynamic-link = { role-dynamic-link }
page-find-writer = Ir à instrução que escreveu este valor

## Hints and notices

page-program-hint = Digite ou cole um programa, ou solte um arquivo aqui.
page-input-hint = Deixe em branco para digitar cada linha quando for pedida.
page-listing-hint = Aponte para uma instrução para ver o que ela faz. Clique na margem, ou tecle F9, para pôr um ponto de parada.
page-invalid = O programa não pode começar. As mensagens dizem por quê.
page-link-ready = Este link abre seu trabalho como ele está agora.
page-link-copied = O link foi copiado. Ele abre seu trabalho como está agora.
page-link-has-step = Este link foi criado no passo %1.
page-link-damaged = O link está danificado, talvez cortado, e não foi aberto.
page-saved-damaged = Um trabalho salvo neste navegador está danificado e não foi aberto.
page-too-new = Este trabalho vem de uma versão mais nova da página e não foi aberto.
page-not-saved = Este navegador não consegue salvar seu trabalho, e fechar a página vai perdê-lo. `Salvar` dá o texto como arquivo.
page-built-with-warning = O arquivo foi gerado, com um aviso: %1
page-unreadable = Não foi possível ler o arquivo.
page-crashed = A máquina falhou, talvez por falta de memória. Seu texto está a salvo; tente de novo.

## Where the run is

playground-ready = Pronto
playground-at-step = No passo { $step } de { $furthest }
playground-moving = Executando: passo { $step }
playground-waiting = Esperando uma linha no passo { $step }
playground-finished = Terminou no passo { $step }
playground-failed = Falha após o passo { $step }
playground-breakpoint = Ponto de parada.
playground-output-cut = Bytes anteriores omitidos: { $count }

## Programs and their files

page-my-work = Meus trabalhos
page-untitled = sem nome
page-new = Novo
page-rename = Renomear
page-file-name = Nome do arquivo
page-delete = Excluir
page-deleted = `%1` foi excluído.
page-recently-deleted = Excluídos: escolha um para recuperar
page-undo = Desfazer
page-save = Salvar
page-save-hint = O texto, como arquivo
page-download-hint = O arquivo gerado, para a VM da disciplina
page-open-hint = Um programa e, com ele, seu fonte, mapa ou máquina
page-not-built = Nada foi gerado, pois o programa tem erros. `Salvar` dá o texto.
page-link-local = Esta página é um arquivo neste computador, então o link só funciona aqui. Para enviar seu trabalho, envie o arquivo de `Salvar`.
page-storage-full = O armazenamento do navegador está cheio, e ele não consegue salvar seu trabalho. `Salvar` dá o texto como arquivo, e excluir outros programas libera espaço.
page-keep-damaged = Guardar como arquivo
page-discard = Descartar
page-forked = Outra aba alterou `%1`. As duas versões estão em `Meus trabalhos`.
page-source = Fonte
page-map = Mapa
page-description = Descrição
page-remove = Remover %1
page-source-attached = `%1` passa a ser o fonte de `%2`.
page-edit-source = Prefiro editá-lo
page-is-it-source = Seu compilador gerou `%2` a partir de `%1`?
page-compare = Comparar os dois
page-described = Os programas aqui agora rodam na máquina de `%1`. Digite um, ou solte seu arquivo.
page-preset = Edição do curso
page-no-preset = Qualquer ano

## Moving

page-intro = Escreva um programa ou cole o código do seu compilador, e veja uma máquina de pilha executá-lo, para a frente e para trás.
page-next-line = Próxima linha
page-previous-line = Linha anterior
page-step-over = Pular chamada
page-back-over = Voltar sobre a chamada
page-step-out = Sair da função
page-back-out = Voltar à chamada
page-play = Animar
page-speed = Velocidade
page-go-to-step = Ir ao passo
page-more = Mais
page-hexadecimal = Hexadecimal
page-sanitizer = Sanitizador
page-sanitizer-hint = Para no primeiro uso de um valor nunca atribuído, e em erros parecidos
page-registers = Registradores
page-integer = inteiro
page-real = real
page-string = texto
page-boolean = lógico
page-use-machine = Usar %1
page-panes = Painéis
page-resize-columns = Redimensionar as colunas
page-resize-rows = Redimensionar as linhas

## Asking why

page-why = Por quê?
page-click-hint = Clique num valor para ver por quê
page-why-intro = Clique em qualquer coisa impressa para ver como foi calculada. Se estiver errada, diga o que é certo ou acrescente o fonte que seu compilador leu, e o pilha procura a instrução culpada.
page-expected = O que deveria imprimir
page-ignore-blanks = Ignorar espaços
page-add-source = Acrescentar o fonte
page-find-cause = Achar a causa
page-searching = Procurando… `Parar` encerra a busca.
page-search-stopped = A busca foi interrompida.
page-no-derivation = Não é possível dizer como isto foi calculado: muita coisa foi impressa antes.
page-repair = Corrigir
page-try-it = Testar
page-repaired = Esta é uma cópia com a correção. `%1` continua igual, em `Meus trabalhos`.
page-less-likely = { why-other-suspects }
page-decisions = { why-decisions }
page-how-computed = Como foi calculado
page-part-hint = Clique numa parte para ir ao passo dela.
page-at-step = passo %1
page-at-line = linha %1

## The reference

page-manual = Referência
page-manual-hint = Digite um programa ou escolha uma máquina, e suas instruções aparecem aqui.
page-grammar = Gramática
page-dialects = Dialetos
page-topic-program = Um programa
page-topic-declarations = Constantes e variáveis
page-topic-expressions = Expressões
page-topic-decisions = Decisões
page-topic-loops = Laços
page-topic-functions = Funções e procedimentos
page-topic-arrays = Vetores
page-topic-classes = Classes
page-topic-console = Ler e escrever
page-topic-comments = Comentários
page-keys = Teclas
page-key-breakpoint = Pôr ou tirar um ponto de parada
page-key-indent = Aumentar ou diminuir o recuo
page-key-leave = Sair do editor
page-key-search = Localizar e substituir
page-key-comment = Comentar ou descomentar
page-key-complete = Completar um mnemônico ou palavra-chave
page-key-value = Na saída: escolher um valor e ver por quê
page-editor-keys = Tab recua. Esc e depois Tab sai do editor.

## The editor's search and completion

page-search-find = Localizar
page-search-replacement = Substituir
page-search-next = próximo
page-search-previous = anterior
page-search-all = todos
page-search-case = maiúsculas
page-search-regexp = regex
page-search-word = palavra inteira
page-search-replace = substituir
page-search-replace-all = substituir todos
page-search-close = fechar
page-search-line = Ir à linha
page-search-go = ir
page-completions = Sugestões

## What the toolchain says only on the page

playground-objection = O sanitizador parou a execução aqui.
playground-drop-source = o fonte `{ $text }` é citado; solte também esse arquivo aqui
playground-source-unused = O pilha não consegue compilar `{ $text }`, então não sabe a saída certa. Digite o que o programa deveria imprimir.
playground-no-input = O programa lê, e não recebeu nada. Preencha a entrada, ou execute-o e responda, e pergunte de novo.
playground-choose-dialect = escolha o dialeto no menu de máquinas
playground-repaired = corrigido
playground-adds = Soma: desempilha b e a, e empilha a + b.
playground-subtracts = Subtrai: desempilha b e a, e empilha a - b.
playground-multiplies = Multiplica: desempilha b e a, e empilha a × b.
playground-divides = Divide: desempilha b e a, e empilha a / b.
playground-remainder = Desempilha b e a, e empilha o resto de a / b.
playground-compares = Compara: desempilha b e a, e empilha 1 se a { $relation } b, senão 0.
playground-negates = Nega: troca o sinal do valor do topo.
playground-odd = Testa se o valor do topo é ímpar, e deixa 0 em seu lugar se for par.
playground-returns = Retorna do procedimento. No bloco principal, encerra a execução.
playground-prints = Desempilha um número e o imprime.
playground-ends-line = Imprime uma quebra de linha.
playground-reads = Lê um número e o empilha.

## Stand-ins for entries that name the command line

page-for-unknown-format-help = escolha a máquina no menu acima, para ver o que há de errado em cada linha
page-for-source-with-listing-help = deixe só o fonte, sem títulos; a listagem aparece ao lado
page-for-mj-dialect-assumed-help = { playground-choose-dialect }
page-for-mj-not-in-preset-help = se sua disciplina o tem, escolha outra edição do curso acima do editor
page-for-end-of-input-help = dê mais entrada, ou esvazie a entrada para digitar cada linha quando for pedida
page-for-check-finds-this = isto é encontrado sem executar: a instrução falha sempre que é alcançada
page-for-check-explains-fault = isto foi encontrado sem executar, e é a causa provável da falha acima
page-for-why-unknown = O programa terminou. Para procurar um erro, diga o que ele deveria imprimir, ou acrescente seu fonte.
page-for-why-unsearched = A busca chegou ao limite. Instruções com alterações não testadas: { $count }. Um programa ou uma entrada menor ajuda.
page-for-why-blanks-count = Espaços e fins de linha também contam. Se a saída certa foi digitada ou colada, marque “Ignorar espaços”.
page-for-why-still-flawed = o verificador ou o sanitizador ainda reclama depois desta alteração, então o erro pode estar em outro lugar, ou não ser o único
