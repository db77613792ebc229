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
page-link-has-step = Questo link è stato creato al passo %1.
page-link-damaged = Il link è danneggiato, forse troncato, e non è stato aperto.
page-saved-damaged = Un lavoro salvato in questo browser è danneggiato e non è stato aperto.
page-too-new = Questo lavoro viene da una versione più recente della pagina e non è stato aperto.
page-not-saved = Questo browser non può salvare il tuo lavoro, che andrà perso chiudendo la pagina. `Salva` dà il testo come file.
page-built-with-warning = Il file è stato generato, con un avviso: %1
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

## Programs and their files

page-my-work = I miei lavori
page-untitled = senza nome
page-new = Nuovo
page-rename = Rinomina
page-file-name = Nome del file
page-delete = Elimina
page-deleted = `%1` è stato eliminato.
page-recently-deleted = Eliminati: scegline uno per recuperarlo
page-undo = Annulla
page-save = Salva
page-save-hint = Il testo, come file
page-download-hint = Il file generato, per la VM del corso
page-open-hint = Un programma e, con esso, sorgente, mappa o macchina
page-not-built = Non è stato generato nulla, perché il programma ha errori. `Salva` dà il testo.
page-link-local = Questa pagina è un file su questo computer, quindi il link funziona solo qui. Per inviare il lavoro, invia il file di `Salva`.
page-storage-full = La memoria del browser è piena e non può salvare il tuo lavoro. `Salva` dà il testo come file, ed eliminare altri programmi libera spazio.
page-keep-damaged = Conservalo come file
page-discard = Scarta
page-forked = Un'altra scheda ha modificato `%1`. Entrambe le versioni sono in `I miei lavori`.
page-source = Sorgente
page-map = Mappa
page-description = Descrizione
page-remove = Rimuovi %1
page-source-attached = `%1` è preso come sorgente di `%2`.
page-edit-source = Preferisco modificarlo
page-is-it-source = Il tuo compilatore ha generato `%2` da `%1`?
page-compare = Confrontali
page-described = Ora qui i programmi girano sulla macchina di `%1`. Scrivine uno, o trascina il suo file.
page-preset = Edizione del corso
page-no-preset = Qualsiasi anno

## Moving

page-intro = Scrivi un programma o incolla il codice del tuo compilatore, e guarda una macchina a stack eseguirlo, avanti e indietro.
page-next-line = Riga seguente
page-previous-line = Riga precedente
page-step-over = Salta chiamata
page-back-over = Indietro oltre la chiamata
page-step-out = Fine funzione
page-back-out = Torna alla chiamata
page-play = Anima
page-speed = Velocità
page-go-to-step = Vai al passo
page-more = Altro
page-hexadecimal = Esadecimale
page-sanitizer = Sanitizer
page-sanitizer-hint = Si ferma al primo uso di un valore mai assegnato, e a errori simili
page-registers = Registri
page-integer = intero
page-real = reale
page-string = stringa
page-boolean = booleano
page-use-machine = Usa %1
page-panes = Pannelli
page-resize-columns = Ridimensiona le colonne
page-resize-rows = Ridimensiona le righe

## Asking why

page-why = Perché?
page-click-hint = Fai clic su un valore per sapere perché
page-why-intro = Fai clic su qualcosa di stampato per vedere come è stato calcolato. Se è sbagliato, scrivi il risultato giusto o aggiungi il sorgente letto dal tuo compilatore, e pilha cerca l'istruzione responsabile.
page-expected = Che cosa dovrebbe stampare
page-ignore-blanks = Ignora gli spazi
page-add-source = Aggiungi il sorgente
page-find-cause = Trova la causa
page-searching = Ricerca in corso… `Ferma` la interrompe.
page-search-stopped = La ricerca è stata interrotta.
page-no-derivation = Non si può dire come è stato calcolato: prima è stato stampato troppo.
page-repair = Correggi
page-try-it = Prova
page-repaired = Questa è una copia con la correzione. `%1` resta invariato, in `I miei lavori`.
page-less-likely = { why-other-suspects }
page-decisions = { why-decisions }
page-how-computed = Come è stato calcolato
page-part-hint = Fai clic su una parte per andare al suo passo.
page-at-step = passo %1
page-at-line = riga %1

## The reference

page-manual = Guida
page-manual-hint = Scrivi un programma o scegli una macchina, e qui compaiono le sue istruzioni.
page-grammar = Grammatica
page-dialects = Dialetti
page-topic-program = Un programma
page-topic-declarations = Costanti e variabili
page-topic-expressions = Espressioni
page-topic-decisions = Decisioni
page-topic-loops = Cicli
page-topic-functions = Funzioni e procedure
page-topic-arrays = Array
page-topic-classes = Classi
page-topic-console = Leggere e stampare
page-topic-comments = Commenti
page-keys = Tasti
page-key-breakpoint = Metti o togli un punto di interruzione
page-key-indent = Aumenta o riduci il rientro
page-key-leave = Esci dall'editor
page-key-search = Trova e sostituisci
page-key-comment = Commenta o decommenta
page-key-complete = Completa un mnemonico o una parola chiave
page-key-value = Nell'output: scegli un valore e scopri perché
page-editor-keys = Tab rientra. Esc e poi Tab esce dall'editor.

## The editor's search and completion

page-search-find = Trova
page-search-replacement = Sostituisci
page-search-next = successivo
page-search-previous = precedente
page-search-all = tutti
page-search-case = maiuscole
page-search-regexp = regex
page-search-word = parola intera
page-search-replace = sostituisci
page-search-replace-all = sostituisci tutti
page-search-close = chiudi
page-search-line = Vai alla riga
page-search-go = vai
page-completions = Suggerimenti

## What the toolchain says only on the page

playground-objection = Il sanitizer ha fermato qui l'esecuzione.
playground-drop-source = è indicato il sorgente `{ $text }`; trascina qui anche quel file
playground-source-unused = pilha non può compilare `{ $text }`, quindi non conosce l'output giusto. Scrivi che cosa dovrebbe stampare il programma.
playground-no-input = Il programma legge, ma non ha ricevuto nulla. Compila l'input, oppure eseguilo e rispondi, poi chiedi di nuovo.
playground-choose-dialect = scegli il dialetto nel menu delle macchine
playground-repaired = corretto
playground-adds = Somma: estrae b e a, e inserisce a + b.
playground-subtracts = Sottrae: estrae b e a, e inserisce a - b.
playground-multiplies = Moltiplica: estrae b e a, e inserisce a × b.
playground-divides = Divide: estrae b e a, e inserisce a / b.
playground-remainder = Estrae b e a, e inserisce il resto di a / b.
playground-compares = Confronta: estrae b e a, e inserisce 1 se a { $relation } b, altrimenti 0.
playground-negates = Nega: cambia il segno del valore in cima.
playground-odd = Verifica se il valore in cima è dispari, e lascia 0 al suo posto se è pari.
playground-returns = Ritorna dalla procedura. Nel blocco principale termina l'esecuzione.
playground-prints = Estrae un numero e lo stampa.
playground-ends-line = Stampa un a capo.
playground-reads = Legge un numero e lo inserisce.

## Stand-ins for entries that name the command line

page-for-unknown-format-help = scegli la macchina nel menu in alto, per vedere che cosa non va in ogni riga
page-for-source-with-listing-help = lascia solo il sorgente, senza titoli; il listato comparirà accanto
page-for-mj-dialect-assumed-help = { playground-choose-dialect }
page-for-mj-not-in-preset-help = se il tuo corso lo prevede, scegli un'altra edizione del corso sopra l'editor
page-for-end-of-input-help = dai più input, oppure svuota l'input per scrivere ogni riga quando viene chiesta
page-for-check-finds-this = lo si trova senza eseguire: l'istruzione fallisce ogni volta che è raggiunta
page-for-check-explains-fault = è stato trovato senza eseguire, ed è la causa probabile dell'errore qui sopra
page-for-why-unknown = Il programma è terminato. Per cercare un errore, scrivi che cosa dovrebbe stampare, o aggiungi il sorgente.
page-for-why-unsearched = La ricerca ha raggiunto il limite. Istruzioni con modifiche non provate: { $count }. Aiuta un programma o un input più breve.
page-for-why-blanks-count = Contano anche gli spazi e i fine riga. Se l'output giusto è stato digitato o incollato, spunta «Ignora gli spazi».
page-for-why-still-flawed = il verificatore o il sanitizer protesta ancora dopo questa modifica, quindi l'errore può essere altrove, o non essere l'unico
