ujvm-about = µJVM, la macchina del corso di compilatori della UFAM, Manaus
ujvm-about-up = la numerazione della dispensa, con la firma UP
ujvm-about-uc = la numerazione degli strumenti distribuiti dal corso, con la firma UC

ujvm-space-expressions = stack delle espressioni
ujvm-space-frames = stack dei frame
ujvm-space-globals = area dati

## The object file

ujvm-short-header = il file oggetto finisce al byte { $size }, dentro l'intestazione di 18 byte
    .help = controlla che il compilatore chiuda il file dopo averlo scritto
ujvm-truncated = il file oggetto finisce al byte { $end }: l'intestazione dichiara { $claimed } byte di codice e stringhe, ma ne seguono solo { $actual }
    .help = controlla che il compilatore chiuda il file e che la dimensione al byte 2 escluda i 18 byte dell'intestazione
ujvm-little-endian = la dimensione al byte 2 del file oggetto vale { $claimed }, ma dopo l'intestazione ci sono solo { $actual } byte
    .help = i byte della dimensione sono in ordine inverso: scrivi ogni numero a partire dal byte più significativo
ujvm-bad-header = il campo { $field } dell'intestazione, al byte { $offset }, vale { $value }; deve essere compreso tra { $least } e { $most }
    .help = dopo la firma vengono la dimensione di codice e stringhe, il numero di globali, mainPC e strzStart, di quattro byte ciascuno, a partire dal più significativo
ujvm-trailing-bytes = il file oggetto dovrebbe finire al byte { $end }, ma { $count ->
        [one] segue un altro byte
       *[other] seguono altri { $count } byte
    }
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
    .help = il listato è troncato o è stato modificato; `pilha list --labels` produce una forma che si può modificare senza rischi
ujvm-use-labels = probabilmente più sopra è stata aggiunta o tolta una riga; `pilha list --labels` produce una forma che si può modificare senza rischi
ujvm-address-too-large = l'indirizzo { $address } supera il limite della µJVM, che è { $most }
    .label = l'operando ha solo 16 bit

## Faults

ujvm-frames-overflow = lo stack dei frame è pieno
    .label = le sue { $size } celle non bastano
    .help = di solito la causa è una ricorsione infinita; `--stack-size` imposta la dimensione
ujvm-no-frame = `{ $instruction }` non trova un frame da cui uscire
    .label = lo stack dei frame è vuoto
    .help = ogni `exit` richiede un `enter` precedente; controlla che la funzione e mainPC inizino dal loro `enter`
ujvm-bad-local = questa variabile locale è all'indirizzo { $address }, fuori dallo stack dei frame
    .label = le sue celle vanno da 0 a { $last }
    .help = il frame pointer è errato: controlla che ogni `enter` abbia esattamente un `exit`
ujvm-bad-global = la variabile globale { $address } non esiste
    .label = { $size ->
        [0] l'intestazione non dichiara globali
        [one] l'intestazione dichiara solo la globale 0
       *[other] l'intestazione dichiara solo le globali da 0 a { $last }
    }
    .help = la dimensione dei dati nell'intestazione deve essere l'indice più alto delle globali usate, più uno
ujvm-bad-array = l'indirizzo { $address } è fuori dallo heap, quindi questo non è un array
    .label = un intero è usato come array
    .help = inserisci prima l'array, poi l'indice e, per `astore`, il valore
ujvm-bad-string = `{ $instruction }` punta oltre la fine del file oggetto
    .label = lì non c'è nessuna stringa
    .help = l'indirizzo di una stringa si conta dall'inizio del codice, e la dimensione nell'intestazione deve includere le stringhe
ujvm-null = questo array è nullo
    .label = il suo riferimento è 0
    .help = l'array non è mai stato creato con `newarray`, oppure array e indice sono stati inseriti nell'ordine sbagliato
ujvm-bad-index = l'indice { $index } è fuori dai limiti di un array di lunghezza { $length }
    .label = l'indice deve essere almeno 0 e minore di { $length }
    .help = controlla il limite del ciclo e che l'array sia inserito prima dell'indice
ujvm-negative-size = un array non può avere lunghezza { $length }
    .label = estrae una lunghezza negativa
ujvm-missing-return = funzione senza return
    .label = la funzione è arrivata alla fine senza un risultato
    .help = in una funzione che restituisce un valore, ogni percorso deve terminare con un `return`
ujvm-trap = il programma si è fermato da solo con trap { $number }
    .label = questo trap
ujvm-unknown-opcode = nessuna istruzione ha il codice operativo { $opcode }
    .label = non è un'istruzione
    .help = forse un salto è finito dentro un operando, oppure i codici sono quelli dell'altro dialetto: `enter` è 27 con la firma UP e 26 con UC
ujvm-return-without-exit = un frame è ancora aperto: `exit` deve precedere `return`

## Findings of `check`

ujvm-parameters-beyond-frame = la dimensione di questo frame è { $cells }, ma i soli parametri sono { $parameters }
    .label = il frame è troppo piccolo
    .help = il secondo operando conta insieme parametri e variabili locali
ujvm-signed-operand = la VM del corso legge l'operando { $value } come un numero negativo
    .label = maggiore di { $most }
ujvm-string-in-code = l'indirizzo { $address } è nel codice, non tra le stringhe
    .label = stampa istruzioni come testo
    .help = l'indirizzo di una stringa parte dall'inizio del codice: aggiungi la dimensione del codice quando è nota
ujvm-inside-string = l'indirizzo { $address } è in mezzo a una stringa
    .label = ne stampa solo la fine
    .help = conta ogni stringa in byte, con lo zero finale
ujvm-endless-string = la stringa all'indirizzo { $address } non ha lo zero finale
    .label = arriva fino alla fine dell'oggetto

## Instructions, for `explain` and the manual

ujvm-op-load = Mette sullo stack la variabile locale `b`, la cella a FP + `b`.
ujvm-op-store = Toglie un valore e lo scrive nella variabile locale `b`.
ujvm-op-getstatic = Mette sullo stack la variabile globale `s`.
ujvm-op-putstatic = Toglie un valore e lo scrive nella variabile globale `s`.
ujvm-op-const = Mette sullo stack l'intero a 32 bit `w`.
ujvm-op-add = Somma.
ujvm-op-sub = Sottrae il valore in cima da quello sotto.
ujvm-op-mul = Moltiplica.
ujvm-op-div = Divide a per b, arrotondando verso zero.
ujvm-op-rem = Il resto di a diviso b, con il segno di a.
ujvm-op-neg = Cambia il segno.
ujvm-op-newarray = Alloca un array di zeri.
ujvm-op-aload = Legge un elemento. Gli indici partono da 0.
ujvm-op-astore = Scrive un elemento.
ujvm-op-arraylength = Dà il numero di elementi.
ujvm-op-pop = Scarta il valore in cima.
ujvm-op-jmp = Salta all'etichetta.
ujvm-op-jeq = Salta se a = b.
ujvm-op-jne = Salta se a ≠ b.
ujvm-op-jlt = Salta se a < b.
ujvm-op-jle = Salta se a ≤ b.
ujvm-op-jgt = Salta se a > b.
ujvm-op-jge = Salta se a ≥ b.
ujvm-op-call = Mette l'indirizzo successivo su `pstack` e salta. Gli argomenti restano su `estack`.
ujvm-op-return = Toglie un indirizzo da `pstack` e vi salta. Se `pstack` è vuoto, l'esecuzione finisce.
ujvm-op-enter = Salva FP e apre un frame. Il primo operando conta i parametri, che toglie dallo stack; il secondo conta tutte le celle, e le altre partono da 0.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-exit = Scarta il frame e ripristina FP.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-printi = Stampa un intero, senza spazio né a capo.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-scani = Legge una riga come intero, o come 0 se non lo è.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-prints = Stampa la stringa all'indirizzo dell'operando, fino al byte zero.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
ujvm-op-trap = Fallisce: con `missing-return` se `b` è 1, altrimenti con `trap`.
    .dialects = Il suo codice operativo in `uc` è inferiore di uno a quello in `up`.
