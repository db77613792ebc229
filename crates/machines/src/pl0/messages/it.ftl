pl0-about = PL/0 esteso, la macchina a p-code del corso KIV/FJP dell'Università della Boemia Occidentale
pl0-about-pascal0 = la dispensa e il suo interprete Pascal0Like
pl0-about-refint = l'interprete in C del corso
pl0-about-refint-2017 = la sua versione precedente, in cui WRI non rimuove il valore
pl0-about-web = l'interprete del corso per il browser
pl0-about-wirth = l'originale di Wirth, in cui ogni STO stampa
pl0-about-tsinghua = la macchina del manuale della Tsinghua, in cui OPR da 14 a 16 stampano e leggono
pl0-about-ustc = la macchina del corso della USTC: `wirth`, con i confronti in OPR da 7 a 12

## Listings

pl0-dialect-assumed = esecuzione nel dialetto `{ $dialect }`, scelto in mancanza di indicazioni
    .label = l'effetto di { $text } dipende dal dialetto
    .help = scegli con `-m pl0:NOME`, oppure con `machine = "…"` in pilha.toml; i dialetti sono { $choices }
pl0-clue-literal = lo suggerisce questo: solo `web` ha letterali reali, carattere o stringa
pl0-clue-directive = lo suggerisce questo: non tutti gli interpreti hanno questa direttiva
pl0-clue-kept-value = lo suggerisce questo: il codice scarta il valore dopo WRI, quindi si aspetta che WRI lo lasci
pl0-clue-sized-new = lo suggerisce questo: NEW riceve una dimensione
pl0-clue-characters = lo suggerisce questo: il codice prepara caratteri per WRI, non numeri
pl0-clue-spelling = lo suggerisce questo: la grafia di Wirth, e nient'altro che stampi
pl0-clue-textbook-io = lo suggerisce questo: solo `tsinghua` ha OPR da 14 a 16
pl0-clue-gaps = lo suggerisce questo: minuscole, e numeri che omettono il JMP iniziale di ogni blocco
pl0-clue-seven = lo suggerisce questo: qui OPR 7 confronta due valori
pl0-clue-tabs = lo suggerisce questo: la grafia di Wirth, con tabulazioni tra i campi
pl0-comparisons-differ = `wirth` e `ustc` si somigliano, ma numerano i confronti in modo diverso: questo è `{ $wirth }` con `-m pl0:wirth`, e `{ $ustc }` con `-m pl0:ustc`
pl0-clue-operands = lo suggerisce questo: lo stack è più bilanciato se questa istruzione prende gli operandi come in `{ $dialect }`
pl0-not-in-dialect = il dialetto `{ $dialect }` non ha l'istruzione `{ $text }`
    .label = non esiste in questo dialetto
    .help = esiste in { $others }
pl0-number-disagrees = questa istruzione ha il numero { $given }, ma il suo indirizzo è { $actual }
    .label = il primo numero che non corrisponde
    .help = gli indirizzi contano le istruzioni da 0, qualunque sia la numerazione, quindi i salti potrebbero mancare la destinazione
pl0-real-literal = in questo dialetto LIT accetta solo interi, non `{ $text }`
    .label = un reale
    .help = `pl0:pascal0` carica un reale con LRT; solo `-m pl0:web` ne accetta uno qui
pl0-string-literal = in questo dialetto LIT non accetta una stringa come `{ $text }`
    .label = una stringa
    .help = solo `-m pl0:web` la accetta; altrove, inserisci un carattere alla volta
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
    .help = le operazioni vanno da 1 a 13; `wirth` e `tsinghua` non hanno OPR 7, `ustc` non ha 13, solo `tsinghua` ha da 14 a 16, e `refint` non ha OPF 6 e 7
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
pl0-negative-address = l'indirizzo { $address } dello heap è negativo, quindi si usa la cella { $cell }
    .label = conta dalla fine dello heap
    .help = NEW restituisce -1 quando non c'è spazio
pl0-link-written = questa scrittura sovrascrive il link all'offset { $offset } di un frame
    .label = scrive sopra un link
    .help = gli offset da 0 a 2 contengono il link statico, il link dinamico e l'indirizzo di ritorno; le variabili iniziano da 3
pl0-wide-character = REA non può leggere `{ $text }`, il cui codice supera 255
pl0-next-ends-line = Stampa un a capo.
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

## Instructions, for `explain` and the manual

pl0-op-lit = Mette sullo stack l'intero M.
    .dialects = In `web`, M può anche avere una parte frazionaria, o essere una stringa tra virgolette.
pl0-op-lrt = Mette sullo stack il reale M.
pl0-op-opr = Operazione intera M: 0 ritorna, 1 -a, 2 a+b, 3 a-b, 4 a×b, 5 a/b, 6 e 7 dispari e resto, 8 a=b, 9 a≠b, 10 a<b, 11 a≥b, 12 a>b, 13 a≤b.
    .dialects = In `pascal0`, 6 è dispari e 7 il resto; `refint` e `web` li scambiano; `wirth` e `tsinghua` non hanno il 7. In `ustc`, da 7 a 12 sono =, ≠, <, ≤, > e ≥. In `tsinghua`, 14 stampa un numero, 15 un a capo, e 16 legge. Dispari di un dispari negativo è -1 in `refint` e `tsinghua`, altrove 1.
pl0-op-lod = Mette sullo stack l'offset M del frame che dista L link statici.
pl0-op-sto = Toglie un valore e lo scrive all'offset M del frame che dista L link statici.
    .dialects = In `wirth` e `ustc`, stampa anche il valore.
pl0-op-cal = Chiama l'indirizzo M. Scrive tre link sopra la cima, e quello statico è il frame che dista L link.
pl0-op-ret = Ritorna e lascia la cima appena sotto il frame.
    .dialects = In `web`, l'esecuzione finisce a un RET nel frame più esterno; altrove, a un ritorno all'indirizzo 0.
pl0-op-int = Sposta la cima di M celle, in su o in giù, senza azzerarle. Una procedura inizia così, per riservare link e variabili.
pl0-op-jmp = Salta a M.
    .dialects = Tranne che in `web`, un salto a 0 termina l'esecuzione.
pl0-op-jmc = Toglie un valore, e salta a M se è zero.
pl0-op-rea = Legge un intero o un carattere.
    .dialects = `pascal0` legge un intero fino al prossimo spazio, `refint` una riga come intero o 0, e `web` il codice di un carattere.
pl0-op-wri = Stampa un intero o un carattere.
    .dialects = `pascal0` stampa il numero e va a capo, `refint` il suo byte basso, e `web` il carattere con quel codice. `refint-2017` non toglie il valore.
pl0-op-rer = Legge un reale.
pl0-op-wrr = Stampa un reale e va a capo.
pl0-op-opf = Operazione reale M, numerata come per OPR. Un confronto mette sullo stack l'intero 1 o 0.
    .dialects = Un reale è una cella in `pascal0`, le due metà di un double in `refint`, e un esponente e una mantissa in `web`. `refint` non ha 6 e 7, e fallisce con un divisore zero.
pl0-op-rti = Converte un reale in un intero, scartando la parte frazionaria.
    .dialects = In `web`, `RTI 0 0` dà la parte intera e le cifre della frazione, e `RTI 0 1` solo la parte intera.
pl0-op-itr = Converte un intero in un reale.
    .dialects = In `web`, toglie le cifre della frazione e poi la parte intera. In `refint` e `web`, il reale occupa due celle.
pl0-op-new = Alloca nello heap.
    .dialects = `pascal0` dà una cella da 0 in su, e `refint` una da 2000 in giù. `web` toglie una dimensione, e dà -1 se non c'è posto.
pl0-op-del = Libera ciò che NEW ha allocato. Ogni altro indirizzo è `bad-free`.
pl0-op-lda = Legge lo heap.
    .dialects = `pascal0` raggiunge solo le celle allocate, `refint` tutta la memoria compreso lo stack, e `web` tutto lo heap.
pl0-op-sta = Scrive nello heap.
    .dialects = `web` ha in cima il valore; gli altri hanno in cima l'indirizzo.
pl0-op-pld = LOD, con livello e offset presi dallo stack.
pl0-op-pst = STO, con livello e offset presi dallo stack.
pl0-op-lor = LOD, con il nome usato per i reali.
pl0-op-str = STO, con il nome usato per i reali.
