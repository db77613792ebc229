ujvm-about = µJVM, la macchina del corso di compilatori della UFAM, Manaus
ujvm-about-up = la numerazione della dispensa, con la firma UP
ujvm-about-uc = la numerazione degli strumenti distribuiti dal corso, con la firma UC

## The object file

ujvm-truncated = il file oggetto finisce al byte { $end }: l'intestazione dichiara { $claimed } byte di codice e stringhe, ma ne seguono solo { $actual }
    .help = controlla che il compilatore chiuda il file e che la dimensione al byte 2 escluda i 18 byte dell'intestazione
ujvm-bad-header = il campo { $field } dell'intestazione, al byte { $offset }, vale { $value }; deve essere compreso tra { $least } e { $most }
    .help = dopo la firma vengono la dimensione di codice e stringhe, il numero di globali, mainPC e strzStart, di quattro byte ciascuno, a partire dal più significativo
ujvm-trailing-bytes = { bytecode-trailing-bytes }
    .help = come nella VM del corso, la parte in più non viene caricata; la dimensione al byte 2 deve contare insieme codice e stringhe
ujvm-dialect-ignored = questo file oggetto è nel dialetto `{ $actual }`, quindi `{ $chosen }` è stato ignorato
    .help = è l'intestazione del file oggetto a stabilirne il dialetto

## Assembly and listings

ujvm-dialect-assumed = generazione per il dialetto `up`, scelto in mancanza di indicazioni
    .label = in `uc` ha un codice operativo diverso
    .help = la VM distribuita dal corso carica solo `-m ujvm:uc`; `-m ujvm:up` conferma la numerazione della dispensa
ujvm-bad-magic = la firma deve essere UP o UC, non `{ $text }`
    .label = firma sconosciuta
ujvm-wrong-size = l'intestazione indica { $claimed } byte, ma il listato ne ha { $actual }
    .label = codice e stringhe insieme
    .help = { bytecode-listing-edited }
ujvm-address-too-large = l'indirizzo { $address } supera il limite della µJVM, che è { $most }
    .label = l'operando ha solo 16 bit

## Faults

ujvm-bad-string = `{ $instruction }` punta oltre la fine del file oggetto
    .label = lì non c'è nessuna stringa
    .help = l'indirizzo di una stringa si conta dall'inizio del codice, e la dimensione nell'intestazione deve includere le stringhe
ujvm-unknown-opcode = nessuna istruzione ha il codice operativo { $opcode }
    .label = non è un'istruzione
    .help = forse un salto è finito dentro un operando, oppure i codici sono quelli dell'altro dialetto: `enter` è 27 con la firma UP e 26 con UC

## Findings of `check`

ujvm-string-in-code = l'indirizzo { $address } è nel codice, non tra le stringhe
    .label = stampa istruzioni come testo
    .help = l'indirizzo di una stringa parte dall'inizio del codice: aggiungi la dimensione del codice quando è nota
ujvm-inside-string = l'indirizzo { $address } è in mezzo a una stringa
    .label = ne stampa solo la fine
    .help = conta ogni stringa in byte, con lo zero finale
ujvm-endless-string = la stringa all'indirizzo { $address } non ha lo zero finale
    .label = arriva fino alla fine dell'oggetto

## Instructions, for `explain` and the manual

ujvm-op-load = { bytecode-op-load }
ujvm-op-store = { bytecode-op-store }
ujvm-op-getstatic = { bytecode-op-getstatic }
ujvm-op-putstatic = { bytecode-op-putstatic }
ujvm-op-const = { bytecode-op-const }
ujvm-op-add = { bytecode-op-add }
ujvm-op-sub = { bytecode-op-sub }
ujvm-op-mul = { bytecode-op-mul }
ujvm-op-div = { bytecode-op-div }
ujvm-op-rem = { bytecode-op-rem }
ujvm-op-neg = { bytecode-op-neg }
ujvm-op-newarray = Alloca un array di zeri.
ujvm-op-aload = { bytecode-op-aload }
ujvm-op-astore = { bytecode-op-astore }
ujvm-op-arraylength = { bytecode-op-arraylength }
ujvm-op-pop = { bytecode-op-pop }
ujvm-op-jmp = { bytecode-op-jmp }
ujvm-op-jeq = { bytecode-op-jeq }
ujvm-op-jne = { bytecode-op-jne }
ujvm-op-jlt = { bytecode-op-jlt }
ujvm-op-jle = { bytecode-op-jle }
ujvm-op-jgt = { bytecode-op-jgt }
ujvm-op-jge = { bytecode-op-jge }
ujvm-op-call = { bytecode-op-call }
ujvm-op-return = { bytecode-op-return }
ujvm-op-enter = { bytecode-op-enter }
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-exit = { bytecode-op-exit }
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-printi = Stampa un intero, senza spazio né a capo.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-scani = Legge una riga come intero, o come 0 se non lo è.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-prints = Stampa la stringa all'indirizzo dell'operando, fino al byte zero.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-trap = { bytecode-op-trap }
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
