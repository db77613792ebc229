microjava-about = MicroJava, la macchina dei corsi di compilatori dell'ETF di Belgrado e della JKU di Linz
microjava-about-etf = quello di Belgrado, con le chiamate virtuali
microjava-about-jku = quello del laboratorio di Linz, in cui `new` conta le parole
microjava-about-klagenfurt = quello di Klagenfurt, per YAPL: `jku-short` con stringhe e globali inizializzate
microjava-about-jku-short = l'insieme ridotto di istruzioni di Linz, con salti assoluti

## The object file

microjava-truncated = il file oggetto finisce al byte { $end }: l'intestazione dichiara { $claimed } byte di codice, ma ne seguono solo { $actual }
    .help = controlla che il compilatore chiuda il file e che la dimensione al byte 2 escluda i 14 byte dell'intestazione
microjava-truncated-data = l'oggetto finisce al byte { $end }: alle sue globali servono { $claimed } byte dopo il codice, ma ne seguono solo { $actual }
    .help = in `klagenfurt` il valore iniziale di ogni globale segue il codice, in quattro byte; un oggetto che non li ha è `jku-short`
microjava-bad-header = il campo { $field } dell'intestazione, al byte { $offset }, vale { $value }; deve essere compreso tra { $least } e { $most }
    .help = dopo `MJ` vengono la dimensione del codice, il numero di globali e mainPC, di quattro byte ciascuno, a partire dal più significativo; un compilatore che non incontra `main` lascia mainPC a -1
microjava-trailing-bytes = { bytecode-trailing-bytes }
    .help = come nella VM del corso, la parte in più non viene caricata; la dimensione al byte 2 deve contare tutto il codice

## Dialects

microjava-choose-dialect = scegli con `-m microjava:etf`, `microjava:jku`, `microjava:jku-short` o `microjava:klagenfurt`, oppure con `machine = "…"` in pilha.toml
microjava-dialect-assumed = è stato presunto il dialetto `{ $dialect }`, ma il codice si adatta quasi altrettanto a `{ $other }`
    .label = lì `{ $text }` è un'altra istruzione
    .help = { microjava-choose-dialect }
microjava-unit-assumed = è stato presunto il dialetto `{ $dialect }`, e la dimensione di questo oggetto ne dipende
    .label = `{ $text }` conta i byte in `etf`, ma le parole in `jku`
    .help = { microjava-choose-dialect }
microjava-limit-assumed = è stato presunto il dialetto `{ $dialect }`, quindi lo stack dei frame ha { $size } celle
    .label = in `{ $other }` le chiamate possono arrivare a un'altra profondità
    .help = { microjava-choose-dialect }
microjava-assumed-at-end = è stato presunto il dialetto `{ $dialect }`, quindi `bread` dà { $value } alla fine dell'input
    .label = dà 0 in `jku`, e -1 negli altri dialetti
    .help = { microjava-choose-dialect }
microjava-jump-assumed = è stato presunto il dialetto `{ $dialect }`, quindi questo numero è una distanza
    .label = in `jku-short` è un indirizzo
    .help = { microjava-choose-dialect }
microjava-opcodes-assumed = generazione per il dialetto `{ $dialect }`, scelto in mancanza di indicazioni
    .label = in `jku-short` ha un codice operativo diverso
    .help = { microjava-choose-dialect }
microjava-other-dialect = il dialetto `{ $dialect }` non ha `{ $text }`
    .label = esiste in `{ $other }`
    .help = { microjava-choose-dialect }

## Assembly and listings

microjava-source = questo è un sorgente MicroJava, che pilha non compila
    .help = indica il file oggetto scritto dal tuo compilatore
microjava-wrong-size = l'intestazione indica { $claimed } byte, ma il listato ne ha { $actual }
    .label = la dimensione del codice
    .help = { bytecode-listing-edited }
microjava-data-beyond-size = l'intestazione indica { $claimed } globali, ma a questi dati ne servono { $actual }
microjava-wrong-distance = la distanza { $text } porta da qui all'indirizzo { $target }
    .label = qui ne è indicato un altro
    .help = { bytecode-use-labels }
microjava-jump-too-far = l'indirizzo { $target } è fuori dalla portata di questa istruzione
    .label = i suoi 16 bit arrivano da { $least } a { $most }
microjava-bad-name = `{ $text }` non può essere il nome di un metodo
    .label = al massimo { $most } caratteri, con quattro cifre esadecimali dopo ogni `\u`
microjava-bad-character = `const` accetta un carattere, non `{ $text }`
    .label = non è un solo carattere
    .help = MicroJava non ha stringhe: inserisci e stampa un carattere alla volta

## Faults

microjava-null-object = questo oggetto è nullo
    .label = il suo riferimento è 0
    .help = l'oggetto non è mai stato creato con `new`, oppure non è stato inserito prima del valore da scrivere
microjava-bad-object = l'indirizzo { $address } è fuori dallo heap, quindi questo non è un oggetto
    .label = un intero è usato come oggetto
    .help = inserisci prima l'oggetto e poi, per `putfield`, il valore
microjava-unknown-method = `{ $instruction }` non trova questo metodo nella tabella che inizia alla globale { $table }
    .label = nessuna voce ha questo nome
    .help = la tabella di una classe deve elencare anche i metodi ereditati, e ogni nuovo oggetto deve avere l'indice della sua tabella nel campo 0
microjava-table-has = quella tabella contiene: { $text }
microjava-table-is-empty = quella tabella non contiene metodi
microjava-bad-table = `{ $instruction }` cerca il suo metodo nella globale { $address }, che non esiste
    .label = nessuna tabella completa inizia all'indice in cima allo stack
    .help = inserisci per ultimo l'indice della tabella; riempi le tabelle prima della prima chiamata, chiudi ciascuna con -2 e contale nella dimensione dei dati dell'intestazione
microjava-endless-table = la tabella che inizia alla globale { $table } non ha fine
    .label = { microjava-bad-table.label }
    .help = { microjava-bad-table.help }
microjava-bad-string = la stringa di `{ $instruction }` arriva alla globale { $address }, che non esiste
    .label = nessun byte zero la termina entro le globali
    .help = termina ogni stringa con un byte zero, e conta le sue parole nella dimensione dei dati dell'intestazione
microjava-nameless = questo `invokevirtual` non è seguito dal nome di un metodo
    .label = codice operativo 58
    .help = scrivi ogni carattere del nome, al massimo 255, come parola di quattro byte, e poi la parola -1; in `jku` il codice 58 è `nop`
microjava-unknown-opcode = nessuna istruzione ha il codice operativo { $opcode }
    .label = non è un'istruzione
    .help = forse un salto è finito dentro un operando, oppure i codici sono quelli di un altro dialetto: `enter` è 51, ma 48 in `jku-short`

## Findings of `check`

microjava-field-in-no-object = nessun oggetto di questo programma ha il campo { $field }: la dimensione del più grande è { $fields }
    .label = una cella di ciò che viene allocato dopo
    .help = i campi si contano da 0, e in `etf` l'operando di `new` conta i byte, quattro per campo
microjava-unset-operand = un operando di `{ $instruction }` è un -1 che non è mai stato impostato
    .label = la VM del corso lo legge come -1
    .help = nella tabella dei simboli del corso l'indirizzo e il livello di un oggetto partono da -1: imposta il livello di un metodo al numero dei suoi parametri, e dai a ogni variabile e metodo il suo indirizzo
microjava-predeclared-at-zero = `chr`, `ord` e `len` non hanno indirizzo, quindi chiamarne uno chiama 0: genera prima il loro codice e imposta i loro indirizzi, oppure non emettere nulla per `chr` e `ord`, e `arraylength` per `len`
microjava-largest-object = l'oggetto più grande è creato qui

## The next instruction, in one sentence

microjava-next-copies = Inserisce di nuovo { $values }.
microjava-next-inserts = Mette una copia di { $value } sotto i { $count } valori in cima.
microjava-next-makes-object = Crea un oggetto di dimensione { $count } e inserisce il suo riferimento, { $result }.
microjava-next-loads-byte = Estrae l'array { $array } e l'indice { $value }, e inserisce quel byte, che vale { $result }.
microjava-next-stores-byte = Estrae l'array { $array }, l'indice { $index } e { $value }, e vi scrive il byte più basso di quel valore.
microjava-next-invokes = Estrae { $table }, trova `{ $text }` nella tabella che inizia a quella globale e chiama { $target }, salvando l'indirizzo di ritorno { $back }.
microjava-next-idles = Non fa nulla.

## Instructions, for `explain` and the manual

microjava-op-relative = L'operando è una distanza dal codice operativo, ma in `jku-short` è un indirizzo.
microjava-op-renumbered = Il suo codice operativo è più basso in `jku-short`.
microjava-op-load = { bytecode-op-load }
microjava-op-store = { bytecode-op-store }
microjava-op-getstatic = { bytecode-op-getstatic }
microjava-op-putstatic = { bytecode-op-putstatic }
microjava-op-const = { bytecode-op-const }
microjava-op-add = { bytecode-op-add }
microjava-op-sub = { bytecode-op-sub }
microjava-op-mul = { bytecode-op-mul }
microjava-op-div = { bytecode-op-div }
microjava-op-rem = { bytecode-op-rem }
microjava-op-neg = { bytecode-op-neg }
microjava-op-aload = { bytecode-op-aload }
    .dialects = { microjava-op-renumbered }
microjava-op-astore = { bytecode-op-astore }
    .dialects = { microjava-op-renumbered }
microjava-op-arraylength = { bytecode-op-arraylength }
    .dialects = { microjava-op-renumbered }
microjava-op-pop = { bytecode-op-pop }
    .dialects = { microjava-op-renumbered }
microjava-op-return = { bytecode-op-return }
    .dialects = { microjava-op-renumbered }
microjava-op-enter = { bytecode-op-enter }
    .dialects = { microjava-op-renumbered }
microjava-op-exit = { bytecode-op-exit }
    .dialects = { microjava-op-renumbered }
microjava-op-trap = { bytecode-op-trap }
    .dialects = { microjava-op-renumbered }
microjava-op-jmp = { bytecode-op-jmp }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jeq = { bytecode-op-jeq }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jne = { bytecode-op-jne }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jlt = { bytecode-op-jlt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jle = { bytecode-op-jle }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jgt = { bytecode-op-jgt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jge = { bytecode-op-jge }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-call = { bytecode-op-call }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-load_0 = `load 0` in un solo byte.
microjava-op-load_1 = `load 1` in un solo byte.
microjava-op-load_2 = `load 2` in un solo byte.
microjava-op-load_3 = `load 3` in un solo byte.
microjava-op-store_0 = `store 0` in un solo byte.
microjava-op-store_1 = `store 1` in un solo byte.
microjava-op-store_2 = `store 2` in un solo byte.
microjava-op-store_3 = `store 3` in un solo byte.
microjava-op-const_0 = `const 0` in un solo byte.
microjava-op-const_1 = `const 1` in un solo byte.
microjava-op-const_2 = `const 2` in un solo byte.
microjava-op-const_3 = `const 3` in un solo byte.
microjava-op-const_4 = `const 4` in un solo byte.
microjava-op-const_5 = `const 5` in un solo byte.
microjava-op-const_m1 = `const -1` in un solo byte.
microjava-op-getfield = Mette sullo stack il campo `s` dell'oggetto. Il numero non viene confrontato con la dimensione dell'oggetto.
microjava-op-putfield = Toglie un valore e lo scrive nel campo `s` dell'oggetto.
microjava-op-shl = Fa scorrere a verso sinistra del numero dato dai cinque bit più bassi di b.
microjava-op-shr = Fa scorrere a verso destra del numero dato dai cinque bit più bassi di b, mantenendo il segno.
microjava-op-inc = Somma il secondo operando, un byte con segno, alla variabile locale indicata dal primo.
microjava-op-new = Alloca un oggetto di dimensione `s`, con i campi a 0.
    .dialects = `etf` conta i byte, arrotondati a parole intere; gli altri contano le parole. { microjava-op-renumbered }
microjava-op-newarray = Alloca un array di zeri: di byte se `b` è 0, altrimenti di parole.
    .dialects = Il riferimento punta all'elemento 0, ma in `jku-short` alla lunghezza che lo precede. { microjava-op-renumbered }
microjava-op-baload = Legge un elemento di un array di byte, da -128 a 127.
    .dialects = { microjava-op-renumbered }
microjava-op-bastore = Scrive il byte più basso del valore in un elemento di un array di byte.
    .dialects = { microjava-op-renumbered }
microjava-op-dup = Copia il valore in cima.
microjava-op-dup2 = Copia i due valori in cima.
microjava-op-dup_x1 = Copia il valore in cima sotto i primi due.
microjava-op-dup_x2 = Copia il valore in cima sotto i primi tre.
microjava-op-read = Avanza fino alla prossima cifra e legge un intero, con un `-` subito prima e un carattere dopo.
    .dialects = { microjava-op-renumbered }
microjava-op-print = Stampa un intero, preceduto da spazi fino alla larghezza.
    .dialects = { microjava-op-renumbered }
microjava-op-bread = Legge un byte.
    .dialects = Alla fine dell'input dà -1, ma in `jku` dà 0. { microjava-op-renumbered }
microjava-op-bprint = Stampa un carattere, preceduto da spazi fino alla larghezza.
    .dialects = { microjava-op-renumbered }
microjava-op-invokevirtual = Toglie l'indice di una tabella tra le globali e chiama il suo metodo con questo nome.
microjava-op-sprint = Stampa la stringa impacchettata nelle globali dalla parola `s`, con il primo byte in alto, fino a un byte zero.
microjava-op-nop = Non fa nulla.
