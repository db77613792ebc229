cvm-about = CVM, la macchina di un corso di programmazione di Ca' Foscari, Venezia

cvm-space-registers = banco dei registri

## Files

cvm-text-ignored = il testo `{ $text }` è stato ignorato
    .label = non è un numero
    .help = inizia i commenti con `;`
cvm-numbers-ignored = è stato caricato solo il primo numero di questa riga
    .label = ignorato
    .help = scrivi un numero per riga e controlla il conteggio all'inizio del file
cvm-wrong-count = il conteggio indica { $count }, ma { $actual ->
        [one] segue un solo intero
       *[other] seguono { $actual } interi
    }
    .label = dovrebbe essere { $actual }
    .help = sono stati caricati tutti; un'altra VM potrebbe caricarne solo quanti ne indica il conteggio
cvm-three-numbers = ogni riga contiene tre numeri, quindi non sembra un file CVM
    .label = tre numeri
    .help = se sono istruzioni PL/0 con i codici della dispensa di KIV/FJP, dove 7 è RET e 8 è INT, usa `-m pl0`; lì i codici di altri corsi significano altro
cvm-rows-of-numbers = ogni riga contiene { $count } numeri, quindi non sembra un file CVM
    .help = `pilha machines` elenca le macchine che pilha esegue
cvm-expected-register = era atteso un registro, ma c'è `{ $text }`
    .label = i registri vanno da R0 a R31
cvm-mov-register = MOV richiede un numero, non il registro `{ $text }`
    .label = deve essere un numero
    .help = per copiare un registro, fai PUSH di quello e POP nell'altro
cvm-no-such-register = il registro `{ $text }` non esiste
    .label = i registri vanno da R0 a R31
cvm-faults-when-reached = il programma termina con errore se raggiunge questa istruzione

## Faults

cvm-empty-stack = `{ $instruction }` richiede un valore, ma lo stack è vuoto
    .label = non resta nulla da estrarre
    .help = JZ, JPOS e JNEG rimuovono il valore anche quando non saltano, e RET richiede la posizione inserita da CALL
cvm-bad-register = il registro R{ $address } non esiste
    .label = i registri vanno da R0 a R31
    .help = forse più sopra manca un intero, oppure un salto è finito dentro un'istruzione
cvm-overflow = overflow: il risultato di `{ $instruction }` non sta in 32 bit
    .label = gli operandi sono { $left } e { $right }
    .help = un risultato deve essere compreso tra -2147483648 e 2147483647
cvm-unknown-opcode = nessuna istruzione ha il codice macchina { $opcode }
    .label = non è un'istruzione
    .help = forse più sopra manca un intero, oppure un salto è finito dentro un'istruzione; le posizioni contano gli interi da 0, escluso il conteggio iniziale
cvm-other-exam = nessuna istruzione ha il codice macchina { $opcode }; i codici da 71 a 83 appartengono a un altro appello di questo corso
    .label = non è un'istruzione di questa macchina
    .help = anche i file di quell'appello hanno estensione `.cvm`, ma sono per un'altra macchina

## Instructions, for `explain` and the manual

cvm-op-halt = Termina l'esecuzione.
cvm-op-display = Stampa il registro e va a capo.
cvm-op-print_stack = Stampa le n celle in cima, a partire dalla più alta, senza toglierle.
cvm-op-push = Mette il registro sullo stack.
cvm-op-pop = Toglie un valore e lo scrive nel registro.
cvm-op-mov = Scrive il numero n nel registro.
cvm-op-call = Mette sullo stack l'indirizzo successivo e salta.
cvm-op-ret = Toglie un indirizzo dallo stack e vi salta.
cvm-op-jmp = Salta all'etichetta.
cvm-op-jz = Toglie comunque un valore, e salta se è zero.
cvm-op-jpos = Toglie comunque un valore, e salta se è positivo.
cvm-op-jneg = Toglie comunque un valore, e salta se è negativo.
cvm-op-add = Mette sullo stack a + b, dove a è il primo registro e b il secondo.
cvm-op-sub = Mette sullo stack a - b, dove a è il primo registro e b il secondo.
cvm-op-mul = Mette sullo stack a × b, dove a è il primo registro e b il secondo.
cvm-op-div = Mette sullo stack a / b, dove a è il primo registro e b il secondo.
