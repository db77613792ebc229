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
