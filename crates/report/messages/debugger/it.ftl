## --help

command-debug = Esegue un programma passo per passo, avanti e indietro
command-dap = Fa da debugger per un editor, con il Debug Adapter Protocol su standard input e output

## The terminal

debugger-welcome = `help` elenca i comandi. Invio ripete una mossa, Tab completa e Ctrl-C mette in pausa.
debugger-reloaded = `{ $path }` è cambiato, quindi è stato ricaricato.
debugger-not-reloaded = `{ $path }` è cambiato e non si carica più, quindi non è stato avviato nulla
debugger-breakpoint-dropped = il punto di interruzione { $number } è stato eliminato: { $reason }
debugger-go-back = L'esecuzione può tornare indietro: prova `last-write top`, `reverse-step` o `backtrace`.
debugger-input = input
debugger-step = passo { $step }
debugger-step-of = passo { $step } di { $furthest }
debugger-in-function = { $text }, { $place }
debugger-line-and-address = riga { $line }, indirizzo { $address }
debugger-address = indirizzo { $address }
debugger-code = codice
debugger-stack = stack, dalla cima
debugger-frame = frame
debugger-globals = globali
debugger-registers = registri
debugger-read = l'ultimo passo ha letto
debugger-wrote = l'ultimo passo ha scritto
debugger-breakpoint-at = Punto di interruzione { $number }: { $place }
debugger-watchpoint-on = Punto di osservazione { $number }: { $name }
debugger-nothing = Non c'è nulla da mostrare.
debugger-unknown-command = `{ $text }` non è tra i comandi elencati da `help`
debugger-unknown-topic = `{ $text }` non è tra gli argomenti elencati da `help info`
debugger-ambiguous = `{ $text }` può essere uno qualsiasi tra { $names }
debugger-usage = scrivi questo comando come `{ $form }`
debugger-no-such-frame = questo frame non esiste; `backtrace` li elenca

## help

help-step = Avanza di una riga, entrando nelle chiamate
help-next = Avanza di una riga, senza entrare nelle chiamate
help-stepi = Esegue un'istruzione
help-nexti = Esegue un'istruzione, o un'intera chiamata
help-finish = Esegue fino al ritorno di questa funzione
help-continue = Esegue fino a un'interruzione, un errore o la fine
help-reverse = `{ $forward }`, all'indietro
help-reverse-finish = Torna alla chiamata di questa funzione
help-goto = Va allo stato dopo N passi
help-last-write = Torna all'istruzione che ha scritto questo valore
help-run = Ricomincia con un nuovo input e prosegue
help-start = Ricomincia e si ferma alla prima riga
help-break = Si ferma ogni volta che l'esecuzione arriva qui
help-watch = Si ferma ogni volta che questo valore cambia
help-condition = Cambia o toglie la condizione di un'interruzione
help-delete = Elimina questi punti di interruzione, o tutti
help-print = Mostra un valore
help-backtrace = Mostra le chiamate in corso
help-frame = Sceglie il frame a cui si riferiscono le variabili
help-up = Sceglie il frame del chiamante
help-down = Sceglie il frame del chiamato
help-list = Mostra le righe del file
help-disassemble = Mostra le istruzioni
help-info = Mostra per intero una parte dello stato
help-view = Disegna di nuovo lo stato
help-help = Descrive i comandi
help-quit = Esce dal debugger
help-legend-place = una riga (12), un indirizzo (*12), una funzione o un'etichetta
help-legend-cell = una variabile, v[i], top, top[1], local[0], stack[3], heap[3], R1
help-legend-expression = celle, registri, steps e numeri, con + - * / % == != < > && || !
help-legend-topic = { $names }

## The editor

dap-locals = Locali
dap-globals = Globali
dap-stack = Stack
dap-heap = Heap
dap-registers = Registri
dap-step = Questo passo
dap-next = prossima istruzione
dap-output = output
dap-type-input = Il programma attende un input. Scrivi una riga nella console di debug.
dap-bad-header = un messaggio non ha un Content-Length valido
dap-malformed = la richiesta è malformata: { $reason }
dap-no-command = la richiesta non indica un comando
dap-unknown-request = la richiesta `{ $text }` non è supportata
dap-paths-only = i file vanno indicati con percorsi, non con URI
dap-not-launched = non è stato avviato alcun programma
dap-not-a-file = `{ $path }` non è un file
dap-not-debugging = il programma è eseguito senza debug
dap-other-file = questo file non è il programma in debug
dap-bad-reference = `{ $text }` non è un indirizzo
dap-writes-only = si possono osservare solo le scritture
dap-too-many-variables = ne seguono altri; ne vengono inviati al massimo { $most } alla volta
dap-too-many-rows = si possono chiedere al massimo { $most } istruzioni alla volta
dap-running = il programma è in esecuzione; prima mettilo in pausa
dap-no-fault = il programma non è fermo su un errore
dap-stale-reference = in questo passo non esiste questo frame o questa variabile
