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
page-link-has-step = Este link foi criado no passo
page-link-damaged = O link está danificado, talvez cortado, e não foi aberto.
page-saved-damaged = O trabalho salvo neste navegador está danificado e não foi aberto.
page-too-new = Este trabalho vem de uma versão mais nova da página e não foi aberto.
page-not-saved = Este navegador não consegue salvar seu trabalho, e recarregar a página vai perdê-lo.
page-built-with-warning = O arquivo foi gerado, com um aviso:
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
