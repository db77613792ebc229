## The page's labels

page-title = Laboratorio pilha
page-program = Programma
page-input = Input
page-output = Output
page-run = Esegui
page-stop = Ferma
page-step = Passo
page-step-back = Passo indietro
page-continue = Continua
page-rewind = Torna all'inizio
page-timeline = Linea del tempo
page-listing = Listato
page-machine = Macchina
page-recognise = Rileva macchina
page-examples = Esempi
page-open = Apri
page-download = Scarica
page-share = Condividi
page-link = Link
page-language = Lingua
page-dark = Tema scuro
page-dismiss = Chiudi
page-messages = Messaggi
page-show-place = Mostra nell'editor
page-answer = La tua risposta
page-send = Invia
page-end-of-file = Fine del file
page-print-stores = Stampa ogni STO
page-go-there = Vai lì

## The picture

page-memory = Memoria
page-frames = Frame
page-stack = Stack delle espressioni
page-globals = Globali
page-heap = Heap
page-empty = vuoto
page-read = letto
page-written = scritto
page-reference = riferimento
page-static-link = { role-static-link }
page-dynamic-link = { role-dynamic-link }
page-find-writer = Vai all'istruzione che ha scritto questo valore

## Hints and notices

page-program-hint = Scrivi o incolla un programma, oppure trascina qui un file.
page-input-hint = Lascia vuoto per scrivere ogni riga quando viene chiesta.
page-listing-hint = Indica un'istruzione per vedere che cosa fa. Fai clic sul margine, o premi F9, per mettere un punto di interruzione.
page-invalid = Il programma non può partire. I messaggi spiegano perché.
page-link-ready = Questo link apre il tuo lavoro così com'è ora.
page-link-copied = Il link è stato copiato. Apre il tuo lavoro così com'è ora.
page-link-has-step = Questo link è stato creato al passo
page-link-damaged = Il link è danneggiato, forse troncato, e non è stato aperto.
page-saved-damaged = Il lavoro salvato in questo browser è danneggiato e non è stato aperto.
page-too-new = Questo lavoro viene da una versione più recente della pagina e non è stato aperto.
page-not-saved = Questo browser non può salvare il tuo lavoro, che andrà perso ricaricando la pagina.
page-built-with-warning = Il file è stato generato, con un avviso:
page-unreadable = Impossibile leggere il file.
page-crashed = La macchina si è bloccata, forse per mancanza di memoria. Il tuo testo è salvo; riprova.

## Where the run is

playground-ready = Pronto
playground-at-step = Al passo { $step } di { $furthest }
playground-moving = In esecuzione: passo { $step }
playground-waiting = In attesa di una riga al passo { $step }
playground-finished = Terminato al passo { $step }
playground-failed = Errore dopo il passo { $step }
playground-breakpoint = Punto di interruzione.
playground-output-cut = Byte precedenti omessi: { $count }
