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
