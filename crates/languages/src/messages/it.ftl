## Things, as a sentence names them

source-a-symbol = `{ $symbol }`
source-a-name = un nome
source-a-number = un numero
source-a-value = un valore
source-a-relation = un confronto come `<`
source-a-statement = un'istruzione
source-a-declaration = una dichiarazione
source-a-constant = una costante
source-a-variable = una variabile
source-an-integer-variable = una variabile intera
source-an-integer = un intero
source-an-array = un array
source-a-function = una funzione
source-a-procedure = una procedura

## Words and signs

source-wrong-machine = questo è un sorgente { $language }, che si compila per `{ $actual }`, ma la macchina scelta è `{ $chosen }`
    .help = usa `-m { $actual }`
source-unclosed-comment = questo commento non viene mai chiuso
    .label = non segue nessun `{ $closer }`
string-spans-lines = questa stringa occupa più righe
    .label = i suoi a capo verranno stampati
    .help = succede spesso incollando da un PDF; unisci le righe e scrivi `\n` dove vuoi andare a capo
source-stray-character = il carattere `{ $text }` ({ $code }) non può stare qui
    .label = non fa parte del linguaggio
source-bad-number = `{ $text }` non è né un intero né un nome
    .help = i numeri sono interi, in base dieci, un prodotto richiede il `*`, e un nome inizia con una lettera
source-single-quotes = il testo richiede le virgolette doppie
    .label = apici singoli
    .help = non esistono nemmeno i caratteri: stampa una stringa come `"a"` e calcola con i numeri
source-unknown-keyword = `{ $text }` non è una parola chiave di { $language }
    .label = parola sconosciuta
source-reserved-word = `{ $text }` è una parola chiave e non può essere un nome
    .label = scegli un altro nome
source-wrong-symbol = qui in { $language } si scrive `{ $symbol }`, non `{ $text }`
    .label = scrivi `{ $symbol }`

## Grammar

source-expected = qui ci vuole { $expected }, ma c'è `{ $text }`
    .label = qui dovrebbe esserci { $expected }
source-ends-early = qui ci vuole { $expected }, ma il file finisce
    .label = dopo non c'è nulla
source-missing = manca `{ $symbol }` dopo `{ $text }`
    .label = aggiungi `{ $symbol }` qui
source-no-comparison = una condizione deve confrontare due valori
    .label = c'è un solo valore
    .help = un numero non è né vero né falso; per sapere se è diverso da zero, aggiungi `{ $symbol } 0`
source-comparison-as-value = `{ $text }` non può stare qui: un confronto non ha un valore
    .help = un confronto può essere solo un'intera condizione, uno alla volta, come in `{ $example }`
source-string-as-value = una stringa si può solo stampare
    .label = non è un numero
    .help = per stampare più cose, separale con virgole
source-second-index = un array ha una sola dimensione
    .label = un secondo indice
    .help = tieni una tabella in un solo array, riga dopo riga: `t[riga * larghezza + colonna]`
source-name-alone = `{ $text }` da solo non è un'istruzione
    .help = una chiamata richiede le parentesi, anche senza argomenti: `{ $text }();`
source-call-left-out = `{ $text }` da solo non è un'istruzione
    .help = per eseguire una procedura, scrivi `call { $text }`
source-reads-one = `{ $keyword }` accetta una variabile e nient'altro
    .help = non ci sono né formato né `&`: scrivi `{ $keyword }(a); { $keyword }(b);`
source-selector = la scelta va fatta su una variabile o su un elemento di un array
    .help = salva prima il valore in una variabile
source-empty-arm = questo `case` non ha istruzioni
    .help = un `case` non prosegue mai nel successivo: ripeti le istruzioni, oppure scrivi `;` per non fare nulla
source-arm-after-default = `{ $text }` non può seguire `{ $keyword }`
    .help = `{ $keyword }` compare una volta, come ultima scelta
zero-step = con passo 0 il contatore non avanza mai
    .label = il ciclo potrebbe non finire mai
nesting-too-deep = l'annidamento supera il limite di { $limit } livelli
    .label = un livello di troppo
    .help = blocchi e parentesi si contano insieme; sposta una parte in una funzione o in una variabile

## Blocks and their ends

unclosed-block = a questo `{ $text }` manca `{ $closer }`
    .label = aperto qui
source-closer-before = `{ $closer }` dovrebbe venire prima di questo
source-closer-after = il file finisce qui, ancora senza `{ $closer }`
source-wrong-closer = `{ $opener }` termina con `{ $closer }`, non con `{ $text }`
    .label = scrivi `{ $closer }`
source-opened-here = aperto qui
source-stray-word = questo `{ $text }` non appartiene a nessun `{ $opener }`
    .help = toglilo, oppure controlla che il suo `{ $opener }` ci sia e non sia stato chiuso troppo presto
source-stray-else = questo `else` non appartiene a nessun `if`
    .help = un `if` controlla una sola istruzione: metti le graffe se sono più d'una, e nessun `;` dopo la condizione o le graffe
source-semicolon-before-else = questo `else` non appartiene a nessun `if`
    .help = un `;` chiude tutto l'`if`, quindi non può stare prima di `else`; racchiudi più istruzioni tra `begin` ed `end`
source-outside-function = questa istruzione è fuori da ogni funzione
    .help = le istruzioni vanno in una funzione come `main`; controlla che le graffe sopra siano appaiate
source-function-ends-here = l'ultima funzione finisce qui
source-text-after-end = `{ $text }` viene dopo la fine del programma
    .help = il blocco principale viene per ultimo; controlla che ogni blocco sopra sia aperto e chiuso una volta sola
text-ignored = il testo dopo il punto finale viene ignorato
    .label = ignorato da qui in poi
source-program-ends-here = il programma finisce qui
source-no-main-block = il programma finisce con una procedura e non ha un blocco principale
    .help = una procedura termina con `;`, e dopo viene il `begin … end.` principale

## Declarations

source-late-constant = le costanti vanno all'inizio del file
    .label = spostala prima di ogni variabile e funzione
source-late-declaration = una dichiarazione non può stare tra le istruzioni
    .label = spostala prima del `begin` del blocco
source-variables-before-start = le variabili di una procedura si dichiarano dopo il suo `inicio`
    .label = spostala dopo `inicio`
source-declaration-as-body = una dichiarazione può stare solo direttamente tra graffe
    .help = spostala all'inizio della funzione, che è comunque un unico ambito
source-declaration-in-for = un `for` non può dichiarare il suo contatore
    .help = dichiaralo prima del ciclo: `int i; for (i = 0; i < n; i = i + 1)`
source-nested-function = una funzione non può essere definita dentro un'altra
    .label = spostala prima di quella che la chiama
source-prototype = una funzione non può essere dichiarata senza il corpo
    .help = uC non ha prototipi: scrivi ogni funzione per intero, prima della prima chiamata
source-void-variable = una variabile non può essere `void`
    .label = scrivi `int`
source-brackets-first = le parentesi quadre di un array vanno dopo il nome
    .help = scrivi `int v[]`
source-array-size = una dichiarazione non può dare la lunghezza di un array
    .help = dichiaralo, poi crealo in un'istruzione: `{ $example }`
source-initialiser = in { $language } una dichiarazione non può dare un valore a una variabile
    .help = dichiarala, poi assegnale il valore in un'istruzione: `{ $example }`
missing-main = il programma non ha la funzione `main`
    .help = un programma uC inizia da `void main()`
bad-main = `main` non può avere né risultato né parametri
    .help = scrivi `void main()` e togli `return 0;`

## What other languages have

not-in-language = { $language } non ha `{ $text }`
source-other-portugol = questo programma è in { $language }, un Portugol diverso dallo uPortugol che pilha compila
    .label = { $language } inizia così
    .help = eseguilo in { $language }, oppure riscrivilo in uPortugol, che ha solo interi e si presenta così:
        algoritmo dobro
        variavel n: inteiro;
        inicio
            leia(n);
            escreva("dobro: ", n * 2, "\n");
        fim
source-bare-statements = queste istruzioni non sono dentro un programma
    .label = prima devono venire `algoritmo` e `inicio`
    .help = un programma uPortugol completo si presenta così:
        algoritmo exemplo
        inicio
            escreva("Oi");
        fim
source-own-keywords = questo è PL/0 con parole chiave proprie: { $text }
    .help = pilha compila le parole di Wirth: `const`, `var`, `procedure`, `call`, `begin`, `end`, `if`, `then`, `else`, `while`, `do`, `odd`, `?` o `read`, e `!` o `write`; usa queste, oppure esegui il listato prodotto dal tuo compilatore
source-own-keyword = PL/0 scrive `{ $symbol }` al posto di `{ $text }`
source-only-integers = { $language } ha solo interi, e `{ $text }` ha una parte frazionaria
    .label = non è un intero
    .help = conta in un'unità più piccola, come 250 centesimi per 2,50
source-comma-in-list = { $language } ha solo interi, quindi questo stampa due numeri
    .label = la virgola separa due valori
    .help = se intendi due numeri, metti uno spazio dopo la virgola
source-no-braces = manca la `{"{"}` del corpo
    .label = aggiungi `{"{"}` qui
    .help = il corpo di una funzione sta tra `{"{"}` e `{"}"}`, anche se è una sola istruzione
source-way-quotes = il testo va tra virgolette doppie dritte: `"testo"`
source-way-and = metti una condizione dentro l'altra: `{ $text }`
source-way-or = prova una condizione dopo l'altra: `{ $text }`
source-way-not = usa il confronto opposto: `a >= b` dice che `a < b` è falso
source-way-update = scrivilo per esteso, come istruzione a sé: `{ $text }`
source-way-choice = fai prima il test e assegna il valore in ciascun ramo
source-way-address = toglilo: non ci sono indirizzi, e la lettura prende la variabile stessa
source-way-pointer = non ci sono puntatori; perché una funzione cambi dei valori, passa un array: `int v[]`
source-way-bits = non ci sono potenze né operatori sui bit: usa moltiplicazioni e divisioni
source-way-remainder = scrivi il resto come `{ $text }`
source-way-break = fai terminare il ciclo con una variabile nella sua condizione, oppure mettilo in una funzione ed esci da quella
source-way-continue = metti il resto del corpo del ciclo sotto una condizione
source-way-break-in-switch = toglilo: un `case` non prosegue mai nel successivo
source-way-do = usa un ciclo `while` e rendi vera la sua condizione prima che inizi
source-way-include = togli la riga: stampa e lettura fanno già parte del linguaggio
source-way-define = dichiara una costante: `{ $text }`
source-way-type = gli unici tipi sono `{ $text }` e i suoi array
source-way-no-parameters = lascia vuote le parentesi: `()`
source-way-no-type = ogni variabile è un intero, quindi elenca solo i nomi: `var a, b;`
source-way-no-arguments = una procedura non ha parametri: passa i valori in variabili dichiarate al di fuori
source-way-no-header = togli la riga: un programma inizia con le sue dichiarazioni
source-way-text = si possono stampare solo numeri, come in `! x`
source-format-string = `{ $keyword }` non ha formati, quindi `{ $text }` viene stampato così com'è
    .help = elenca testi e valori nell'ordine di stampa: `{ $keyword }("x = ", x, "\n");`

## Names and types

source-declared-here = la dichiarazione è qui
undeclared-name = `{ $text }` non è dichiarato
    .label = nome sconosciuto
    .help = dichiara ogni nome prima del primo uso
source-used-too-early = `{ $text }` è usato prima della sua dichiarazione
    .label = non ancora noto
    .help = sposta la dichiarazione prima di questa riga
duplicate-name = `{ $text }` è dichiarato due volte
    .label = dichiarato di nuovo
    .help = togline o rinominane uno; i blocchi interni di istruzioni non hanno nomi propri
misused-name = `{ $text }` è { $actual }, non { $expected }
    .label = qui dovrebbe esserci { $expected }
source-call-it = per chiamarla, aggiungi le parentesi: `{ $text }(…)`
source-type-mismatch = qui ci vuole { $expected }, ma questo è { $actual }
    .label = { $actual }
source-take-element = per usare un suo elemento, aggiungi un indice, come in `v[0]`
source-give-array = un array intero si scrive senza indice e si dichiara con `[]`
source-whole-array = così si stampa o si legge l'indirizzo di un array, non i suoi elementi
    .label = un array
    .help = scorri gli elementi con un ciclo
wrong-argument-count = `{ $text }` richiede { $expected ->
        [one] un argomento
       *[other] { $expected } argomenti
    }, ma ne riceve { $actual }
    .label = la chiamata è qui
source-no-result = `{ $text }` non restituisce un risultato
    .label = qui serve un valore
    .help = chiamala come istruzione a sé, oppure dichiara il tipo del risultato
source-needless-result = `{ $text }` non ha un risultato e non può restituire un valore
    .label = restituisce un valore
source-result-needed = `{ $text }` deve restituire un valore
    .label = non restituisce nulla
source-can-end-without-result = `{ $text }` può finire senza un risultato
    .label = un'esecuzione che arriva qui si ferma con un errore
    .help = restituisci un valore in ogni percorso, anche quando nessuna condizione è vera
source-promises-result = dichiarata con un risultato
duplicate-case = il valore { $value } ha già una scelta
    .label = mai scelta
source-first-case = viene scelta questa

## The machines' limits

source-too-many-locals = una funzione della µJVM può avere solo { $most } parametri e variabili locali
    .label = uno di troppo
    .help = `enter` li conta in un byte, con uno in più per ogni scelta a casi e ogni elenco di elementi; usa un array o dividi la funzione
source-too-many-globals = la µJVM può indirizzare solo { $most } variabili globali
    .label = una di troppo
    .help = l'operando di `getstatic` ha 16 bit; usa un array
source-too-much-code = il codice e le stringhe occupano { $size } byte, ma gli indirizzi della µJVM arrivano a { $most }
    .label = richiede un indirizzo più alto
    .help = l'operando di un salto, di una chiamata o di `prints` ha 16 bit; sostituisci il codice ripetuto con cicli e funzioni
no-input = il dialetto `{ $dialect }` non ha un'istruzione di lettura
    .label = richiede un input
    .help = assegna il valore, oppure scegli un altro dialetto, come `-m pl0:pascal0`

## Faults in a compiled program

source-at-address = in `{ $text }`, indirizzo { $address }
source-call-at-line = `{ $call }` in `{ $text }`, riga { $line }
