pl0-about = PL/0 esteso, la macchina a p-code del corso KIV/FJP dell'Università della Boemia Occidentale
pl0-about-pascal0 = la dispensa e il suo interprete Pascal0Like
pl0-about-refint = l'interprete in C del corso
pl0-about-refint-2017 = la sua versione precedente, in cui WRI non rimuove il valore
pl0-about-web = l'interprete del corso per il browser
pl0-about-wirth = l'originale di Wirth, in cui ogni STO stampa

## Listings

pl0-dialect-assumed = esecuzione nel dialetto `{ $dialect }`, scelto in mancanza di indicazioni
    .label = l'effetto di { $text } dipende dal dialetto
    .help = scegli con `-m pl0:pascal0`, `pl0:refint`, `pl0:refint-2017`, `pl0:web` o `pl0:wirth`, oppure con `machine = "…"` in pilha.toml
pl0-not-in-dialect = il dialetto `{ $dialect }` non ha l'istruzione `{ $text }`
    .label = non esiste in questo dialetto
    .help = esiste in { $others }
pl0-number-disagrees = questa istruzione ha il numero { $given }, ma il suo indirizzo è { $actual }
    .label = il primo numero che non corrisponde
    .help = gli indirizzi contano le istruzioni da 0, qualunque sia la numerazione, quindi i salti potrebbero mancare la destinazione
pl0-real-literal = in questo dialetto LIT accetta solo interi, non `{ $text }`
    .label = un reale
    .help = `pl0:pascal0` carica un reale con LRT; solo `-m pl0:web` ne accetta uno qui
pl0-too-many-instructions = la VM del corso carica solo { $most } istruzioni, e questo programma ne ha { $count }
    .label = la prima di troppo
pl0-unknown-directive = la direttiva `&{ $text }` non esiste
    .label = ignorata

## Faults and warnings

pl0-bad-variable = questa variabile è all'indirizzo { $address }, fuori dallo stack
    .label = gli indirizzi vanno da 0 a { $last }
    .help = controlla il livello e l'offset; forse un indice è fuori dai limiti, o un link statico è stato sovrascritto
pl0-bad-link = il link di un frame è all'indirizzo { $address }, fuori dallo stack
    .label = gli indirizzi vanno da 0 a { $last }
    .help = un link è stato sovrascritto: gli offset da 0 a 2 di un frame sono i suoi link, e le variabili iniziano da 3
pl0-no-outer-frame = il livello { $level } va oltre il frame più esterno
    .label = i link statici non bastano
    .help = il livello è la differenza tra la profondità dell'uso e quella della dichiarazione, non la profondità stessa
pl0-links-unclaimed = la cima è sotto i tre link di questo frame, quindi un inserimento li sovrascrive; una procedura deve iniziare almeno con `INT 0 3`
pl0-bad-operator = `{ $instruction }` non è un'operazione di questo dialetto
    .label = operazione sconosciuta
    .help = le operazioni vanno da 1 a 13; `wirth` non ha OPR 7, e `refint` non ha OPF 6 e 7
pl0-not-integer = `{ $instruction }` richiede un intero, ma ha trovato { $value-typed }
    .label = un operando è un reale
    .help = per i reali si usano OPF e WRR; RTI converte un reale in intero
pl0-not-whole = `{ $instruction }` richiede un indirizzo o un livello, ma ha trovato { $value-typed }
    .label = non è un intero a 32 bit
pl0-not-allocated = la cella { $address } dello heap non è allocata
    .label = NEW non ha mai restituito questo indirizzo, o DEL lo ha liberato
    .help = STA vuole l'indirizzo in cima e il valore subito sotto
pl0-bad-absolute = non c'è nessuna cella all'indirizzo { $address }
    .label = gli indirizzi vanno da 0 a { $last }
    .help = STA vuole l'indirizzo in cima e il valore subito sotto
pl0-bad-web-address = non c'è nessuna cella dello heap all'indirizzo { $address }
    .label = gli indirizzi vanno da 0 a { $last }
    .help = NEW restituisce -1 quando non c'è spazio; in questo dialetto STA vuole il valore in cima e l'indirizzo subito sotto
pl0-bad-free = l'indirizzo { $address } non è allocato, quindi non può essere liberato
    .label = NEW non ha mai restituito questo indirizzo, o è già stato liberato
pl0-real-by-zero = divisione per zero
    .label = il divisore reale è 0
pl0-not-finite = un reale è stato diviso per zero
    .label = il risultato è Infinity o NaN
pl0-bad-character = nessun carattere ha il codice { $value }
    .label = deve essere compreso tra 0 e 255
    .help = in questo dialetto WRI stampa un carattere, quindi un numero va stampato cifra per cifra
pl0-bad-rti = `{ $instruction }` ha un operando sconosciuto
    .label = deve essere 0 (parte intera e frazionaria) o 1 (parte intera)

## Directives

pl0-directive-echo = { $echo }
pl0-directive-cells = { $directive } in { $address }: { $cells }
pl0-directive-registers = { $directive } in { $address }: PC={ $address } SP={ $top } BASE={ $base }
pl0-directive-memory = { $directive } in { $address }: celle in uso: stack { $stack }, heap { $heap }
pl0-directive-statistics = { $directive } in { $address }: passi: { $steps }, celle dello stack: { $stack }
pl0-assertion-differs = in cima allo stack era atteso { $expected }, ma c'è { $actual }
    .label = l'asserzione è qui
pl0-assertion-on-empty = in cima allo stack era atteso { $expected }, ma lo stack è vuoto
    .label = l'asserzione è qui
pl0-assertions-failed = il programma è terminato, ma durante l'esecuzione un'asserzione è fallita
    .label = la prima che è fallita
