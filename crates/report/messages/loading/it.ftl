level-error = errore
level-warning = avviso
level-note = nota
level-help = aiuto
at-address = indirizzo { $address }
listing-of = questo è l'indirizzo { $address } nel listato di `{ $path }`
did-you-mean = forse intendevi `{ $name }`?
more-findings = { $count ->
        [one] un altro errore non è mostrato
       *[other] altri { $count } errori non sono mostrati
    }

## Recognising a file

file-too-large = il file supera il limite di { $limit } MiB
empty-program = il file non contiene istruzioni
    .help = controlla che il compilatore abbia scritto il suo output e chiuso il file
not-a-program = questo file binario non è un programma per nessuna macchina
    .help = inizia con i byte { $start }, che non identificano alcun file oggetto, e la riga { $line } contiene il byte { $byte }, che in un testo non compare
not-plain-text = questo file non è testo semplice: il suo formato è { $format }
    .help = salva il programma come testo semplice in UTF-8, o il foglio di calcolo come CSV
unknown-format = questo file non è un programma per nessuna macchina
    .help = indica la macchina con `-m` ({ $names }) per vedere che cosa non va in ogni riga
source-with-listing = questo testo contiene sia un sorgente { $language } sia un listato per `{ $machine }`
    .label = il sorgente inizia qui
    .help = salva solo il sorgente in un file, senza titoli; `pilha run` lo esegue, e `pilha list` ne mostra il listato
source-above-listing = questo testo contiene sia un sorgente { $language } sia un listato per `{ $machine }`, e si usa solo il listato
    .help = per eseguire il sorgente, salvalo da solo in un file
listing-starts-here = un'istruzione del listato
table-columns = il file è una tabella di { $count } colonne; un listato ha l'indirizzo, l'istruzione e i suoi operandi, in quest'ordine, senza altre colonne e con i numeri in sole cifre
unknown-machine = la macchina `{ $text }` non esiste
    .help = scegli tra { $names }
wrong-machine = questo è un file oggetto per `{ $actual }`, ma la macchina impostata è `{ $chosen }`
    .help = usa `-m { $actual }`
looks-like-other-machine = il file è stato letto come `{ $chosen }`, ma sembra un programma per `{ $actual }`

## Mistakes in a listing or in assembly

unknown-mnemonic = l'istruzione `{ $text }` non esiste
    .label = istruzione sconosciuta
unexpected-text = testo inatteso: `{ $text }`
    .label = qui non può esserci né un'istruzione né un operando
missing-operand = a `{ $text }` manca un operando
    .label = la forma corretta è `{ $form }`
expected-integer = era atteso un intero, ma c'è `{ $text }`
    .label = non è un intero
expected-real = era atteso un numero, ma c'è `{ $text }`
    .label = non è un numero, o è troppo grande
number-out-of-range = il numero { $text } qui è fuori intervallo
    .label = deve essere compreso tra { $least } e { $most }
missing-label = l'etichetta `{ $text }` non è definita
    .label = usata qui
    .help = definiscila prima dell'istruzione a cui si riferisce
duplicate-label = l'etichetta `{ $text }` è definita due volte
    .label = ridefinita qui
    .help = un compilatore deve usare un'etichetta nuova per ogni `if` e per ogni ciclo
first-defined-here = la prima definizione è qui
unpatched-jump = questo salto non ha mai ricevuto la sua destinazione
    .label = è ancora un segnaposto
    .help = il compilatore deve tornare a inserire l'indirizzo appena lo conosce
wrong-address = questa riga indica l'indirizzo { $given }, ma si trova all'indirizzo { $actual }
    .label = dovrebbe essere { $actual }
    .help = probabilmente più sopra è stata aggiunta o tolta una riga, il che sposta anche le destinazioni dei salti
bad-entry = il programma inizia all'indirizzo { $address }, dove non c'è un'istruzione
    .label = l'inizio è impostato qui
unclosed-string = questa stringa non viene mai chiusa
    .label = in questa riga mancano le virgolette di chiusura
unclosed-comment = questo commento non viene mai chiuso
    .label = aperto qui
    .help = i commenti si annidano, quindi ogni `/*` richiede il proprio `*/`
