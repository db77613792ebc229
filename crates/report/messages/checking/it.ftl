## The command line

command-check = Trova gli errori senza eseguire il programma
argument-files = I programmi, o - per lo standard input
option-check-format = text, json, o github per le annotazioni di GitHub Actions (predefinito: text)
option-deny = Con `warnings`, anche un avviso dà il codice di uscita 1
option-sanitize = Si ferma anche agli errori che la macchina lascia passare
option-graph = Stampa il grafo del flusso di controllo con le altezze dello stack, nel DOT di Graphviz
check-summary = errori: { $errors }, avvisi: { $warnings }

## A value of which only the type is known, as the object of a sentence

type-integer = un intero
type-real = un reale
type-number = un numero
type-string = una stringa
type-boolean = un booleano
type-other = un valore di un altro tipo

## Other instructions that are part of the story

value-pushed = il valore è messo sullo stack qui
value-made = il valore è stato creato qui
cell-allocated = la cella è allocata qui
cell-never-written = la sua cella è stata allocata qui, e mai scritta
frame-sized = il frame riceve qui la sua dimensione
block-allocated = il blocco è stato allocato qui
array-made = l'array è creato qui
check-loop-starts = il ciclo inizia qui
object-made = l'oggetto è stato creato qui
block-freed = il blocco è stato liberato qui
check-paths-meet = i percorsi si incontrano qui
check-other-path = l'altro percorso viene da qui, con altezza { $depth }
check-other-way = l'altro percorso viene da qui
check-other-return = valori lasciati da questo ritorno: { $depth }
check-extra-value = il valore in più è messo sullo stack qui
check-still-there = qui è ancora sullo stack
check-frame-opened = il frame è aperto qui
check-operand-owner = la destinazione è dentro questa istruzione
check-link-needed = il link serve qui
check-argument-needed = la procedura ne ha bisogno qui
check-called-here = è chiamata qui
check-other-call = questa chiamata gliene dà un altro
check-return-address-popped = l'indirizzo di ritorno è tolto dallo stack qui
sanitizer-link-written = questa chiamata ha scritto il link
sanitizer-stored-beyond = è stata scritta qui, sopra la cima
sanitizer-block-before = il blocco più vicino sotto di esso è stato allocato qui
sanitizer-leaked = blocchi allocati qui e non liberati: { $own }

## Notes

check-some-path = succede in almeno un percorso del codice, che un'esecuzione potrebbe non seguire mai
check-higher-offsets = altre istruzioni usano questo frame fino all'offset { $offset }
check-finds-this = `pilha check` lo trova senza eseguire: l'istruzione fallisce ogni volta che è raggiunta
check-explains-fault = lo ha trovato `pilha check`, ed è la causa probabile dell'errore qui sopra
unreachable-code = nessun percorso raggiunge il codice da qui all'indirizzo { $last }
    .label = istruzioni mai eseguite: { $count }
check-incomplete = il programma è troppo grande o intricato, e ne è stata controllata solo una parte

## The stack

depth-mismatch = due percorsi arrivano all'indirizzo { $target } con altezze dello stack diverse, { $depth } e { $other }
    .label = questo percorso arriva con altezza { $depth }
    .help = o il salto ha una destinazione sbagliata, a metà di un comando, o a un percorso manca un push o un pop
check-loop-leaks = il salto indietro all'indirizzo { $target } fa crescere lo stack di { $count } ogni volta
    .label = torna indietro con altezza { $depth }, non { $other }
    .help = o questo salto ha una destinazione sbagliata, o il ciclo mette sullo stack un valore che non toglie mai
check-loop-drains = il salto indietro all'indirizzo { $target } fa calare lo stack di { $count } ogni volta
    .label = torna indietro con altezza { $depth }, non { $other }
    .help = o questo salto ha una destinazione sbagliata, a metà di un comando, o il ciclo toglie un valore che non ha mai messo
check-returns-differ = i ritorni di questa procedura lasciano un numero diverso di valori
    .label = valori lasciati da questo ritorno: { $depth }
    .help = a un percorso manca il risultato, oppure lascia un valore in più
pops-variable = `{ $instruction }` toglie dallo stack una variabile, perché non resta alcun operando
    .label = serve un altro valore
    .help = prima manca un push, o un salto arriva a metà di un comando
pops-link = `{ $instruction }` toglie dallo stack un link del suo frame, perché non resta alcun operando
    .label = serve un altro valore
    .help = prima manca un push, o un salto arriva a metà di un comando
check-pops-callers-value = `{ $instruction }` richiede più valori di quanti ne ha messi la sua procedura
    .label = prende un valore del chiamante, o non ne trova
    .help = prima manca un push, o una funzione da cui dipende non restituisce un risultato
unused-value = il valore che `{ $instruction }` mette sullo stack non viene mai tolto
    .label = messo qui
    .help = dopo manca probabilmente una scrittura o un'operazione; un risultato che non serve va tolto
check-many-results = questa funzione ritorna con { $count } valori sullo stack
    .label = è atteso al più un risultato
    .help = manca probabilmente una scrittura o un'operazione; un risultato che non serve va tolto
too-few-arguments = argomenti insufficienti: la procedura ne prende { $needed }, ma la chiamata ne ha { $given }
    .label = troppo pochi valori sullo stack
    .help = metti sullo stack ogni argomento prima della chiamata, e la cella del risultato dove si usa

## Control

jump-into-operand = l'indirizzo { $target } è in mezzo a un'istruzione
    .label = un operando sarà eseguito come codice operativo
    .help = un indirizzo conta anche gli operandi, non solo le istruzioni
check-runs-past-end = dopo `{ $instruction }` il programma va oltre la fine del codice
    .label = non porta ad alcuna istruzione
    .help = ogni percorso deve finire con un'istruzione che ritorna o ferma la macchina
endless-loop = il ciclo dall'indirizzo { $target } a qui non ha uscita
    .label = un'esecuzione che arriva qui non termina mai
    .help = il test del ciclo manca o è costante, oppure il salto che dovrebbe uscirne ha la destinazione sbagliata
call-to-zero = questa chiamata va all'indirizzo 0, dove la procedura non riceve argomenti
    .label = probabilmente era destinata a qualcosa che non ha indirizzo
check-missing-return = un percorso arriva alla fine di questa funzione senza un risultato
    .label = fallisce se quel percorso è seguito
no-return-address = `{ $instruction }` prende un valore che non è un indirizzo di ritorno
    .label = nessuna chiamata ha lasciato questo valore
    .help = prima di ritornare, una procedura deve togliere esattamente ciò che ha messo sullo stack

## Frames

check-frame-in-frame = `{ $instruction }` apre un frame mentre un altro è aperto
    .label = un secondo frame, senza una chiamata in mezzo
    .help = alla funzione precedente possono mancare `exit` e `return`, o c'è un salto al posto di una chiamata
check-no-frame-to-leave = `{ $instruction }` chiude un frame che questa procedura non ha aperto
    .label = nessun frame è aperto
    .help = ogni `exit` richiede prima un `enter`; controlla che le chiamate vadano all'`enter`
check-links-buried = il ritorno prende i collegamenti dalla cima, ma sopra di essi restano celle: { $count }
    .help = libera le variabili prima del ritorno ed estrai ogni valore inserito
check-links-popped = il ritorno prende i collegamenti dalla cima, ma alcune loro celle sono già state estratte: { $count }
    .help = è stato estratto un valore mai inserito, o sono state liberate troppe variabili
check-frame-left-open = `{ $instruction }` è eseguita con un frame ancora aperto
    .label = prende per indirizzo una cella del frame
    .help = `exit` deve precedere ogni `return`
check-frames-differ = due percorsi arrivano all'indirizzo { $target }, e solo uno ha un frame aperto
    .label = un percorso viene da qui
    .help = un salto scavalca un `enter` o un `exit`, o torna a un `enter`
outside-frame = l'offset { $offset } è fuori dal suo frame, la cui dimensione è { $cells }
    .label = un push o una chiamata può sovrascrivere questa cella
    .help = il frame deve avere una cella per ogni variabile, e gli offset partono da 0
check-local-without-frame = `{ $instruction }` usa una variabile locale, ma questa procedura non ha un frame aperto
    .label = fuori da ogni suo frame
    .help = le variabili locali esistono solo tra `enter` ed `exit`
check-below-stack = l'offset { $offset } è sotto il frame più esterno
    .label = nessun chiamante vi ha messo qualcosa
    .help = controlla il livello: gli argomenti della procedura sono al livello 0
link-overwritten = `{ $instruction }` sovrascrive il link all'offset { $offset } di un frame
    .label = scrive su un link
    .help = gli offset da 0 a 2 contengono il link statico, quello dinamico e l'indirizzo di ritorno; riservali prima del primo push, e fai partire le variabili da 3
level-too-deep = il livello { $level } supera l'annidamento, che qui è { $nesting }
    .label = va oltre il frame più esterno
    .help = il livello è la profondità dell'uso meno quella della dichiarazione; controlla anche il livello della chiamata a questa procedura
sanitizer-level-too-deep = il livello di `{ $instruction }` supera l'annidamento
    .label = va oltre il frame più esterno
    .help = il livello è la profondità dell'uso meno quella della dichiarazione
inconsistent-level = due chiamate danno a questa procedura i frame di procedure diverse come link statico
    .label = una delle due chiamate
    .help = il livello di una chiamata è la profondità del chiamante meno quella del blocco che dichiara il chiamato: 1 per sé o per un fratello
sanitizer-loose-overwritten = `{ $instruction }` sovrascrive la variabile all'offset { $offset }, che è fuori dal suo frame
    .label = lo stack cresce sopra di essa
    .help = il frame deve avere una cella per ogni variabile
sanitizer-loose-left = la variabile all'offset { $offset } non ha mai fatto parte del suo frame
    .label = il frame finisce qui
    .help = il frame deve avere una cella per ogni variabile

## Values

wrong-cell-type = `{ $instruction }` scrive { $value-typed } in una cella allocata per { $cell-typed }
    .label = la variabile cambia tipo
    .help = controlla l'indirizzo e il tipo dell'espressione; la macchina non converte nulla
not-an-array = `{ $instruction }` usa un intero come array
    .label = nessuna allocazione ha dato questo riferimento
    .help = metti sullo stack prima l'array, poi l'indice; controlla anche il numero della variabile
not-an-object = `{ $instruction }` usa un intero come oggetto
    .label = nessuna allocazione ha dato questo riferimento
    .help = metti sullo stack l'oggetto prima del valore da scrivere; controlla anche il numero della variabile
word-in-byte-array = `{ $instruction }` usa un array di byte come array di parole
    .label = può andare oltre l'array, in ciò che è allocato dopo
    .help = `newarray 0` va con `baload` e `bastore`, e `newarray 1` con `aload` e `astore`
byte-in-word-array = `{ $instruction }` usa un array di parole come array di byte
    .label = prende un quarto di un elemento
    .help = { word-in-byte-array.help }
uninitialized-value = `{ $instruction }` usa un valore che nulla ha scritto
    .label = dipende da ciò che era rimasto nella cella
    .help = dai prima un valore alla variabile, o controlla il livello e l'offset da cui è stata letta

## The heap

use-after-free = l'indirizzo { $address } è usato dopo che il suo blocco è stato liberato
    .label = il blocco non esiste più
    .help = libera un blocco solo dopo l'ultimo uso
header-overwritten = `{ $instruction }` sovrascrive l'intestazione di un blocco, all'indirizzo { $address }
    .label = l'allocatore conta su questa cella
    .help = un indice è negativo, o supera la fine del blocco precedente
outside-object = il campo { $field } è fuori dal suo oggetto, la cui dimensione è { $fields }
    .label = una cella di ciò che viene allocato dopo
    .help = i campi si contano da 0; controlla la dimensione data a `new`, la sua unità e che includa i campi ereditati
outside-block = l'indirizzo { $address } non è in alcun blocco allocato
    .label = memoria libera, o la sua intestazione
    .help = confronta l'indice con la dimensione del blocco, e controlla l'ordine di indirizzo e valore
memory-leak = il programma è finito senza liberare tutti i suoi blocchi; ancora allocati: { $count }
    .label = blocchi allocati qui e non liberati: { $own }
sanitizer-stack-meets-heap = lo stack è cresciuto fin dentro lo heap
    .label = sovrascrive una cella allocata

## Unreachable code

jump-off-by-one = questo salto va all'indirizzo { $target }, proprio accanto a codice che nulla raggiunge
    .label = probabilmente era per l'indirizzo { $meant }
    .help = prendi la destinazione di un salto dopo aver emesso l'ultima istruzione che deve scavalcare
check-never-reached = nessun percorso porta qui
