typed-about = La macchina a stack tipizzata del corso di compilatori della UNIVALI, Santa Catarina

## Listings

typed-rows-missing = { $missing ->
        [one] manca la riga { $expected }
       *[other] mancano le righe da { $expected } a { $last }
    }
    .label = qui era atteso { $expected }
    .help = il compilatore ha incrementato il contatore delle istruzioni senza generare un'istruzione
typed-row-repeats = il numero di riga { $given } si ripete o torna indietro
    .label = qui era atteso { $expected }
    .help = il compilatore ha generato un'istruzione senza incrementare il contatore delle istruzioni
typed-counts-from-zero = le righe sono numerate da 0, ma questa macchina conta da 1
    .label = qui era atteso 1
    .help = fai partire il contatore delle istruzioni da 1; anche le destinazioni dei salti contano da 1
typed-previous-row = la riga precedente ha il numero { $number }
typed-unpatched-jump = il salto nella riga { $row } non ha mai ricevuto la sua destinazione
    .label = è ancora un segnaposto
    .help = il compilatore deve tornare a sostituire il `?` appena conosce l'indirizzo
typed-footer-ignored = questa riga dopo l'ultima istruzione è stata ignorata
    .label = non è un'istruzione
typed-operand-ignored = `{ $text }` non ha operandi, quindi questo è stato ignorato
    .label = era atteso 0 o niente
typed-expected-boolean = era atteso un booleano, ma c'è `{ $text }`
    .label = scrivi true, verdadeiro o 1, oppure false, falso o 0

## Faults

typed-overflow = lo stack è pieno
    .label = le sue { $size } celle non bastano
    .help = cerca un ciclo che inserisce o alloca senza mai rimuovere, come un salto che torna alle dichiarazioni; `--stack-size` imposta la dimensione
typed-bad-address = non c'è nessuna cella all'indirizzo { $address }
    .label = { $top ->
        [0] nessuna cella è allocata
        [one] è allocata solo la cella 1
       *[other] sono allocate solo le celle da 1 a { $top }
    }
    .help = le celle si contano da 1; la variabile non è mai stata allocata, oppure la sua cella è stata estratta al posto di un valore mancante, come dopo un salto a metà di un comando
typed-few-cells = `{ $instruction }` riempie { $count ->
        [one] una cella
       *[other] { $count } celle
    }, ma sotto il valore lo stack ne ha { $top }
    .label = le celle non bastano
    .help = prima alloca le celle, poi inserisci il valore
typed-negative-count = `{ $instruction }` ha un numero di celle negativo
    .label = deve essere maggiore o uguale a 0
typed-bad-read-type = `{ $instruction }` non indica alcun tipo
    .label = deve essere 1 (intero), 2 (reale), 3 (stringa) o 4 (booleano)
typed-not-number = `{ $instruction }` richiede dei numeri, ma ha trovato { $value-typed }
    .label = un operando non è un numero
    .help = controlla da quali indirizzi sono stati caricati gli operandi, e che siano stati inseriti entrambi
typed-not-boolean = `{ $instruction }` richiede un booleano, ma ha trovato { $value-typed }
    .label = un operando non è un booleano
    .help = probabilmente prima manca un confronto
typed-not-address = `{ $instruction }` richiede un indirizzo, ma ha trovato { $value-typed }
    .label = il valore in cima non è un intero
    .help = l'indirizzo va in cima; DIV produce sempre un reale
typed-incomparable = `{ $instruction }` non può confrontare { $left-typed } con { $right-typed }
    .label = tipi diversi
    .help = accetta due numeri, due stringhe o due booleani
typed-bad-input-boolean = in input era atteso un booleano, ma è stato letto `{ $text }`
    .label = legge true, verdadeiro o 1, oppure false, falso o 0

## A jump into a gap of the numbering

typed-jump-to-missing-row = questo salto va alla riga { $target }, che manca
    .label = nessuna istruzione ha questo numero
    .help = l'istruzione a cui era destinato non è mai stata emessa, o è stata sovrascritta correggendo un salto
typed-next-row = la numerazione riprende da { $number }

## Instructions, for `explain` and the manual

typed-op-add = Somma.
typed-op-sub = Sottrae il valore in cima da quello sotto.
typed-op-mul = Moltiplica.
typed-op-div = Divide a per b. Il risultato è un reale anche per due interi.
typed-op-alb = Alloca n booleani, tutti falsi.
typed-op-ali = Alloca n interi, tutti 0.
typed-op-alr = Alloca n reali, tutti 0.0.
typed-op-als = Alloca n stringhe, tutte vuote.
typed-op-ldb = Mette sullo stack una costante booleana.
typed-op-ldi = Mette sullo stack una costante intera.
typed-op-ldr = Mette sullo stack una costante reale.
typed-op-lds = Mette sullo stack una costante stringa.
typed-op-bge = Confronta due numeri: vero se a ≥ b.
typed-op-bgr = Confronta due numeri: vero se a > b.
typed-op-sme = Confronta due numeri: vero se a ≤ b.
typed-op-smr = Confronta due numeri: vero se a < b.
typed-op-dif = Confronta due numeri, due stringhe o due booleani: vero se a ≠ b.
typed-op-eql = Confronta due numeri, due stringhe o due booleani: vero se a = b.
typed-op-ldv = Mette sullo stack la cella n. Le celle partono da 1.
typed-op-str = Toglie un valore e lo scrive nella cella n, che ne prende il tipo.
typed-op-and = Vero se lo sono entrambi i booleani.
typed-op-not = Nega un booleano.
typed-op-or = Vero se lo è almeno uno dei booleani.
typed-op-jmf = Toglie un booleano, e salta se è falso.
typed-op-jmp = Salta all'etichetta.
typed-op-jmt = Toglie un booleano, e salta se è vero.
typed-op-stp = Termina l'esecuzione.
typed-op-rea = Legge una riga come intero (n = 1), reale (2), stringa (3) o booleano (4).
typed-op-wrt = Stampa un valore e va a capo.
typed-op-stc = Toglie un valore e lo scrive in ognuna delle n celle rimaste in cima.
typed-op-dvi = Divide a per b e dà un intero arrotondato verso zero.
typed-op-mod = Il resto di a diviso b, con il segno di a.
typed-op-pow = a elevato a b. È intero se lo sono entrambi e b non è negativo.
typed-op-ldx = Toglie un indirizzo e mette sullo stack quella cella.
typed-op-stx = Toglie un indirizzo, poi un valore, e ve lo scrive.
