## Values, as the object of a sentence

datum-integer = l'intero { $value }
datum-real = il reale { $value }
datum-number = il numero { $value }
datum-string = la stringa "{ $value }"
datum-boolean = il booleano { $value }

## Names of memories, without an article

space-stack = stack
space-heap = heap

## Faults

division-by-zero = divisione per zero
    .label = divide { $dividend } per 0
    .help = il divisore è l'operando di destra; controlla il suo valore e che gli operandi siano nell'ordine giusto
    .source-help = controlla che il divisore non sia 0 prima di dividere
stack-overflow = lo stack è pieno
    .label = le sue { $size } celle non bastano
    .help = di solito la causa è una ricorsione infinita, o un ciclo che inserisce un valore e non lo rimuove mai; `--stack-size` imposta la dimensione
    .source-help = la causa più comune è una ricorsione che non finisce mai; `--stack-size` imposta la dimensione
stack-underflow = `{ $instruction }` richiede più valori di quanti ne contiene lo stack
    .label = non resta nulla da estrarre
    .help = un'istruzione precedente non ha inserito il suo risultato, oppure un valore è stato estratto due volte
out-of-memory = il computer non ha più memoria per: { $space }
    .label = servono { $size } celle
    .help = il programma ne chiede troppa, oppure un limite come `ulimit -v` ne lascia troppo poca a pilha
heap-exhausted = lo heap è pieno
    .label = le sue { $size } celle non bastano
    .help = cerca un'allocazione dentro un ciclo, o una dimensione troppo grande; `--heap-size` imposta la dimensione
end-of-input = il programma legge, ma l'input è finito
    .label = non resta nulla da leggere
    .help = fornisci altro input, da tastiera o con `--input FILE`
bad-input-integer = in input era atteso un intero, ma è stato letto `{ $text }`
    .label = legge un intero a 32 bit
    .help = controlla che i valori in input siano nell'ordine in cui il programma li legge
bad-input-real = in input era atteso un numero, ma è stato letto `{ $text }`
    .label = legge un reale
    .help = controlla che i valori in input siano nell'ordine in cui il programma li legge
bad-jump = salto all'indirizzo { $target }, fuori dal codice
    .label = il codice va da { $first } a { $last }
    .help = probabilmente la destinazione non è mai stata inserita, o è contata dal punto sbagliato
bad-return = ritorno all'indirizzo { $target }, fuori dal codice
    .label = il codice va da { $first } a { $last }
    .help = questo valore non è un indirizzo di ritorno: qualcosa è rimasto sopra l'indirizzo, o lo ha sovrascritto
fell-off-code = il programma ha superato la fine del codice
    .label = l'ultima istruzione
    .help = il codice deve terminare con un'istruzione di ritorno o di salto
cut-instruction = il codice finisce a metà di questa istruzione
    .label = mancano gli operandi
    .help = il file è troncato, oppure un salto è finito dentro un'altra istruzione

## Limits

step-limit = esecuzione fermata al limite di { $limit ->
        [one] un passo
       *[other] { $limit } passi
    }
    .label = la prossima istruzione
    .help = se è un ciclo infinito, controlla la condizione e la destinazione del salto; `--max-steps` imposta il limite
    .source-help = se è un ciclo infinito, controlla che il corpo cambi ciò che la condizione confronta
time-limit = esecuzione fermata al limite di tempo di { $seconds } s, dopo { $steps ->
        [one] un passo
       *[other] { $steps } passi
    }
    .label = la prossima istruzione
    .help = se è un ciclo infinito, controlla la condizione e la destinazione del salto; `--timeout` imposta il limite
    .source-help = se è un ciclo infinito, controlla che il corpo cambi ciò che la condizione confronta
time-limit-waiting = esecuzione fermata al limite di tempo di { $seconds } s, in attesa di input
    .label = legge qui
    .help = fornisci l'input al programma, da tastiera o con `--input FILE`
output-limit = esecuzione fermata al limite di output di { $limit ->
        [one] un byte
       *[other] { $limit } byte
    }
    .label = stampa oltre il limite
    .help = cerca un ciclo che stampa e non termina mai; `--max-output` imposta il limite
interrupted = esecuzione interrotta dopo { $steps ->
        [one] un passo
       *[other] { $steps } passi
    }
    .label = il programma era qui
interrupted-waiting = esecuzione interrotta in attesa di input
    .label = legge qui
output-closed = l'output è stato chiuso prima della fine del programma

## Warnings

course-limit = la VM del corso si sarebbe fermata qui: ha solo { $size } celle di { $space }
    .label = ne servono di più
    .help = l'esecuzione continua; con `--course-limits` si ferma anch'essa qui
ran-past-end = il programma ha superato l'ultima istruzione
    .label = dopo questa non c'è nulla
    .help = termina il programma con l'istruzione che ferma la macchina
input-read-as-zero = l'input `{ $text }` non è un intero ed è stato letto come 0
    .label = legge una riga
    .help = scrivi un numero per riga; le prossime letture di questo tipo non daranno avvisi
input-ended-read-as-zero = l'input è finito, quindi è stato letto 0
    .label = legge una riga
    .help = le prossime letture di questo tipo non daranno avvisi

## Notes under a fault

stack-is-empty = lo stack è vuoto
printed-nothing = il programma non ha stampato nulla, e il suo blocco principale non ha variabili
printed-nothing-variables = il programma non ha stampato nulla; queste sono le variabili del blocco principale alla fine
printed-nothing-more = … e ancora { $count }, che `--report` elenca
printed-nothing-stores = `--print-stores` stampa ogni valore quando viene memorizzato
stack-holds = lo stack contiene { $depth ->
        [one] un valore
       *[other] { $depth } valori, l'ultimo è in cima
    }: { $values }
stack-effect = effetto di `{ $instruction }` sullo stack: { $effect }
chain-of-calls = le chiamate in corso, a partire dalla più interna:
call-at-address = `{ $call }` all'indirizzo { $address }
call-at-line = `{ $call }` all'indirizzo { $address }, riga { $line }
calls-repeat = … { $calls ->
        [one] questa chiamata si ripete
       *[other] queste { $calls } chiamate si ripetono
    } { $times ->
        [one] un'altra volta
       *[other] altre { $times } volte
    }
calls-left-out = … { $count ->
        [one] un'altra chiamata
       *[other] altre { $count } chiamate
    }

## --stats

statistics-steps = passi: { $steps }
statistics-calls = chiamate: { $calls }, con profondità massima { $depth }
statistics-peak = picco di memoria, { $space }: { $cells ->
        [one] 1 cella
       *[other] { $cells } celle
    }
