bytecode-space-expressions = stack delle espressioni
bytecode-space-frames = stack dei frame
bytecode-space-globals = area dati

## Files

bytecode-short-header = il file oggetto finisce al byte { $end }, dentro l'intestazione di { $header } byte
    .help = controlla che il compilatore chiuda il file dopo averlo scritto
bytecode-little-endian = la dimensione al byte 2 del file oggetto vale { $claimed }, ma dopo l'intestazione ci sono solo { $actual } byte
    .help = i byte della dimensione sono in ordine inverso: scrivi ogni numero a partire dal byte più significativo
bytecode-trailing-bytes = il file oggetto dovrebbe finire al byte { $end }, ma { $count ->
        [one] segue un altro byte
       *[other] seguono altri { $count } byte
    }
bytecode-listing-edited = il listato è troncato o è stato modificato; `pilha list --labels` produce una forma che si può modificare senza rischi
bytecode-use-labels = probabilmente più sopra è stata aggiunta o tolta una riga; `pilha list --labels` produce una forma che si può modificare senza rischi

## Faults

bytecode-frames-overflow = lo stack dei frame è pieno
    .label = le sue { $size } celle non bastano
    .help = di solito la causa è una ricorsione infinita; `--stack-size` imposta la dimensione
bytecode-no-frame = `{ $instruction }` non trova un frame da cui uscire
    .label = lo stack dei frame è vuoto
    .help = ogni `exit` richiede un `enter` precedente; controlla che la funzione e mainPC inizino dal loro `enter`
bytecode-bad-local = questa variabile locale è all'indirizzo { $address }, fuori dallo stack dei frame
    .label = le sue celle vanno da 0 a { $last }
    .help = il frame pointer è errato: controlla che ogni `enter` abbia esattamente un `exit`
bytecode-bad-global = la variabile globale { $address } non esiste
    .label = { $size ->
        [0] l'intestazione non dichiara globali
        [one] l'intestazione dichiara solo la globale 0
       *[other] l'intestazione dichiara solo le globali da 0 a { $last }
    }
    .help = la dimensione dei dati nell'intestazione deve essere l'indice più alto delle globali usate, più uno
bytecode-bad-array = l'indirizzo { $address } è fuori dallo heap, quindi questo non è un array
    .label = un intero è usato come array
    .help = inserisci prima l'array, poi l'indice e, per `astore`, il valore
bytecode-null = questo array è nullo
    .label = il suo riferimento è 0
    .help = l'array non è mai stato creato con `newarray`, oppure array e indice sono stati inseriti nell'ordine sbagliato
    .source-help = dichiarare un array non lo crea: assegnagli prima `new int[n]` in uC e MicroJava, o `novo inteiro[n]` in uPortugol
bytecode-bad-index = l'indice { $index } è fuori dai limiti di un array di lunghezza { $length }
    .label = l'indice deve essere almeno 0 e minore di { $length }
    .help = controlla il limite del ciclo e che l'array sia inserito prima dell'indice
    .source-help = gli indici partono da 0, quindi l'ultimo è la lunghezza meno 1; controlla il limite del ciclo
bytecode-negative-size = un array non può avere lunghezza { $length }
    .label = estrae una lunghezza negativa
bytecode-missing-return = funzione senza return
    .label = la funzione è arrivata alla fine senza un risultato
    .help = in una funzione che restituisce un valore, ogni percorso deve terminare con un `return`
bytecode-trap = il programma si è fermato da solo con trap { $number }
    .label = questo trap
bytecode-return-without-exit = un frame è ancora aperto: `exit` deve precedere `return`

## Findings of `check`

bytecode-parameters-beyond-frame = la dimensione di questo frame è { $cells }, ma i soli parametri sono { $parameters }
    .label = il frame è troppo piccolo
    .help = il secondo operando conta insieme parametri e variabili locali
bytecode-signed-operand = la VM del corso legge l'operando { $value } come un numero negativo
    .label = maggiore di { $most }

## Instructions that both machines have

bytecode-op-load = Mette sullo stack la variabile locale `b`, la cella a FP + `b`.
bytecode-op-store = Toglie un valore e lo scrive nella variabile locale `b`.
bytecode-op-getstatic = Mette sullo stack la variabile globale `s`.
bytecode-op-putstatic = Toglie un valore e lo scrive nella variabile globale `s`.
bytecode-op-const = Mette sullo stack l'intero a 32 bit `w`.
bytecode-op-add = Somma.
bytecode-op-sub = Sottrae il valore in cima da quello sotto.
bytecode-op-mul = Moltiplica.
bytecode-op-div = Divide a per b, arrotondando verso zero.
bytecode-op-rem = Il resto di a diviso b, con il segno di a.
bytecode-op-neg = Cambia il segno.
bytecode-op-aload = Legge un elemento. Gli indici partono da 0.
bytecode-op-astore = Scrive un elemento.
bytecode-op-arraylength = Dà il numero di elementi.
bytecode-op-pop = Scarta il valore in cima.
bytecode-op-jmp = Salta all'etichetta.
bytecode-op-jeq = Salta se a = b.
bytecode-op-jne = Salta se a ≠ b.
bytecode-op-jlt = Salta se a < b.
bytecode-op-jle = Salta se a ≤ b.
bytecode-op-jgt = Salta se a > b.
bytecode-op-jge = Salta se a ≥ b.
bytecode-op-call = Mette l'indirizzo successivo su `pstack` e salta. Gli argomenti restano su `estack`.
bytecode-op-return = Toglie un indirizzo da `pstack` e vi salta. Se `pstack` è vuoto, l'esecuzione finisce.
bytecode-op-enter = Salva FP e apre un frame. Il primo operando conta i parametri, che toglie dallo stack; il secondo conta tutte le celle, e le altre partono da 0.
bytecode-op-exit = Scarta il frame e ripristina FP.
bytecode-op-trap = Fallisce: con `missing-return` se `b` è 1, altrimenti con `trap`.
