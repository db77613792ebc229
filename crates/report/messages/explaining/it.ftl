## The command

command-explain = Descrive un'istruzione o il codice di una diagnostica, con esempi
argument-word = Uno mnemonico come OPR, o un codice come stack-underflow; senza, li elenca tutti
explain-unknown = `{ $text }` non è un'istruzione né il codice di una diagnostica
    .help = `pilha explain` li elenca tutti
explain-other-machine = `{ $machine }` non ha l'istruzione `{ $text }`
    .help = senza `-m`, è spiegata per le macchine che la hanno
explain-codes = Codici delle diagnostiche
explain-stack = Stack
    .address = indirizzo
    .array = array
    .condition = condizione
    .exponent = esponente
    .fraction = frazione
    .index = indice
    .integer = intero
    .length = lunghezza
    .level = livello
    .mantissa = mantissa
    .object = oggetto
    .offset = offset
    .real = reale
    .result = risultato
    .size = dimensione
    .table = tabella
    .value = valore
    .whole = parte_intera
    .width = larghezza
explain-opcode = Codice operativo
explain-other-names = Altri nomi
explain-dialects = Dialetti
explain-only-in = Solo in { $names }.
explain-same-everywhere = Uguale in tutti.
explain-example = Esempio
explain-input = Input
explain-output = Output
explain-wrong = Sbagliato
explain-right = Giusto
explain-repeats = ⟨N×…⟩ sta per N copie del testo.
explain-bytes = I file sono binari: \xNN sta per un byte.

## Faults

code-division-by-zero = Un divisore è 0. Il divisore è l'operando di destra, messo per ultimo.
code-integer-overflow = Un risultato della CVM richiede più di 32 bit.
code-stack-overflow = Uno stack è pieno, di solito per una ricorsione infinita o un ciclo che non toglie mai i suoi valori.
code-stack-underflow = Un'istruzione richiede più valori di quanti ne ha lo stack, o di quanti ne ha messi la sua procedura.
code-heap-exhausted = Un'allocazione non entra nello heap.
code-null-reference = Un array è usato prima di essere creato.
code-index-out-of-bounds = Un indice è negativo, o non è minore della lunghezza dell'array.
code-negative-array-size = Un array è creato con lunghezza negativa.
code-bad-address = Non c'è alcuna cella a un indirizzo.
code-bad-jump = Il controllo esce dal codice: con un salto, con un ritorno, o superandone la fine.
code-bad-register = La CVM ha solo i registri da R0 a R31.
code-bad-free = DEL riceve un indirizzo che NEW non ha mai dato, o già liberato.
code-bad-operand = Un operando non ha significato per la sua istruzione.
code-unknown-instruction = L'esecuzione arriva a un codice operativo sconosciuto, spesso perché un salto è finito in un operando.
code-unknown-method = La tabella di una chiamata virtuale non ha un metodo con quel nome.
code-type-mismatch = Un valore ha il tipo sbagliato per la sua istruzione o, nel sorgente, per il suo posto.
code-bad-input = L'input non è del tipo che il programma legge.
code-end-of-input = Il programma legge dopo la fine dell'input.
code-missing-return = Una funzione con un risultato arriva alla fine senza ritornare, dove i compilatori mettono `trap 1`.
code-trap = Il programma si è fermato da sé con un `trap` diverso da 1.
code-assertion-failed = La cima dello stack non era quella detta da un `&ASSERT_TOS`.

## Limits and warnings of a run

code-step-limit = L'esecuzione ha fatto tutti i passi concessi da `--max-steps`.
code-time-limit = L'esecuzione è durata quanto concede `--timeout`.
code-output-limit = Il programma ha stampato più di quanto concede `--max-output`.
code-course-limit = Il programma supera un limite della VM del corso, che pilha non ha.
code-ran-past-end = Il programma finisce superando l'ultima istruzione.
code-input-read-as-zero = Una lettura non ha trovato un intero e ha dato 0, come la VM del corso.
code-real-division-by-zero = Un reale è stato diviso per zero, il che dà Infinity o NaN.
code-wrong-result = Il programma stampa altro da ciò che dovrebbe, fallisce o non termina. `pilha why` ne cerca la causa.

## Findings of `check` and the sanitizer

code-depth-mismatch = Due percorsi si incontrano con altezze dello stack diverse, o due ritorni lasciano un numero diverso di valori. Un salto ha la destinazione sbagliata, o a un percorso manca un push o un pop.
code-unbalanced-loop = Ogni giro di un ciclo fa crescere o calare lo stack. Se il ciclo non raccoglie valori di proposito, il suo salto è sbagliato o gli manca un push o un pop.
code-pops-variable = Manca un operando, e l'istruzione toglie al suo posto una variabile o un link.
code-unused-value = Un valore è messo sullo stack e mai tolto.
code-too-few-arguments = Una procedura usa più valori del chiamante di quanti ne ha messi una chiamata.
code-jump-into-operand = Un salto o una chiamata finisce dentro un'istruzione, e un operando è eseguito come codice operativo.
code-jump-off-by-one = Un salto arriva a un'istruzione di distanza da codice che nulla raggiunge, e probabilmente era destinato a esso.
code-endless-loop = Nessun percorso esce da un ciclo, che non legge l'input.
code-call-to-zero = Una chiamata passa un valore all'indirizzo 0, dove la procedura non ne riceve. Probabilmente il compilatore non aveva l'indirizzo del chiamato.
code-unset-operand = Un operando ha tutti i bit a uno. È un -1 che il compilatore non ha mai sostituito con un indirizzo o un conteggio.
code-no-return-address = Un ritorno prende un valore che nessuna chiamata ha lasciato: c'è qualcosa sopra l'indirizzo di ritorno, o è stato tolto.
code-unbalanced-frame = In qualche percorso, `enter` ed `exit` non sono appaiati.
code-outside-frame = Una variabile è fuori dal suo frame. Sembra funzionare finché un push o una chiamata la sovrascrive.
code-link-overwritten = Una scrittura o un push sovrascrive uno dei tre link con cui inizia un frame.
code-level-too-deep = Un livello segue più link statici di quante sono le procedure che lo racchiudono.
code-inconsistent-level = Le chiamate non concordano sulla procedura che racchiude il chiamato, che trova così variabili esterne diverse.
code-wrong-cell-type = Un valore è scritto in una cella allocata per un altro tipo. Un intero nella cella di un reale va bene.
code-not-an-array = Un intero è usato dove serve un array o un oggetto.
code-wrong-element-size = Un array di byte è letto o scritto come parole, o viceversa.
code-not-a-string = L'operando di `prints` non è l'inizio di una stringa completa.
code-unreachable-code = Nessun percorso porta ad alcune istruzioni. È innocuo, a meno che un salto dovesse raggiungerle.
code-uninitialized-value = Un valore di una cella mai scritta è stampato, confrontato, usato in un calcolo o come indirizzo.
code-use-after-free = Un blocco è letto o scritto dopo che DEL lo ha liberato.
code-header-overwritten = Una scrittura colpisce le due celle prima di un blocco, dove l'allocatore tiene dimensione e marca.
code-outside-block = Un indirizzo dello heap non è in alcun blocco allocato, o un campo è fuori dal suo oggetto.
code-memory-leak = Il programma finisce con blocchi dati da NEW ancora allocati.
code-check-incomplete = Il programma ha più di un milione di istruzioni, o le sue procedure condividono tanto codice che `check` si è fermato prima.

## Files, listings and assembly

code-empty-program = Il file non contiene istruzioni.
code-file-too-large = Un file di programma può avere al più 16 MiB.
code-not-a-program = Il file è binario, e non è l'oggetto di alcuna macchina.
code-unknown-format = Nessuna macchina sa leggere il testo. Indicane una con `-m` per vedere che cosa non va in ogni riga.
code-wrong-machine = Il file è per una macchina diversa da quella indicata.
code-dialect-assumed = Il risultato dipende da un dialetto che pilha ha dovuto indovinare.
code-dialect-ignored = È l'intestazione di un oggetto a deciderne il dialetto, qualunque cosa dica `-m`.
code-truncated-object = Un oggetto è più corto di quanto dice la sua intestazione.
code-trailing-bytes = Un oggetto è più lungo di quanto dice la sua intestazione, e il resto non è caricato.
code-bad-header = Un campo dell'intestazione di un oggetto ha un valore impossibile.
code-bad-entry = Il programma inizia dove non c'è alcuna istruzione.
code-unknown-mnemonic = La macchina, o questo suo dialetto, non ha questa istruzione.
code-missing-operand = A un'istruzione manca un operando.
code-invalid-operand = Un operando non è del genere che l'istruzione accetta.
code-unexpected-text = C'è del testo dove non può stare un'istruzione né un operando.
code-number-out-of-range = Un numero è troppo grande per il suo posto.
code-missing-label = Un'etichetta è usata e mai definita.
code-duplicate-label = Un'etichetta è definita due volte.
code-unpatched-jump = Un salto ha ancora il segnaposto che il compilatore doveva sostituire.
code-bad-numbering = Le righe di un listato saltano o ripetono un numero, e i suoi salti non sono affidabili.
code-wrong-address = Una riga di un listato indica un indirizzo diverso da quello che ha.
code-wrong-count = Il conteggio con cui inizia un file CVM non è il numero delle sue parole.
code-text-ignored = Un testo che non è codice né commento è stato saltato.
code-bad-map = Una mappa dal codice alle righe del sorgente è danneggiata, o appartiene a un altro codice. Il programma gira come se non l'avesse.
code-unknown-directive = Una direttiva PL/0 è sconosciuta, e viene ignorata.
code-unclosed-string = Una stringa non ha le virgolette di chiusura.
code-unclosed-comment = Un commento è aperto e mai chiuso.
code-more-findings = Sono mostrati solo i primi 100 errori e i primi 100 avvisi di un file.

## Source

code-syntax-error = Il testo non segue la grammatica del linguaggio.
code-unclosed-block = Un blocco è aperto e mai chiuso.
code-not-in-language = Il costrutto è del C, del Pascal o di un altro Portugol, e non di questo linguaggio.
code-undeclared-name = Un nome è usato senza una dichiarazione che lo preceda.
code-duplicate-name = Un nome è dichiarato due volte nello stesso ambito.
code-misused-name = Un nome è del genere sbagliato per il suo posto, come una costante a cui si assegna un valore.
code-wrong-argument-count = Una chiamata ha più o meno argomenti dei parametri della funzione.
code-bad-return = Un ritorno ha un valore dove non serve, o ne è privo.
code-missing-main = Un programma uC non ha `void main()`.
code-bad-main = In uC, `main` non ha risultato né parametri.
code-duplicate-case = Due casi hanno lo stesso valore, e il secondo non è mai scelto.
code-zero-step = Un `para` con `passo 0` non raggiunge mai il suo limite.
code-string-spans-lines = Una stringa contiene un a capo, il che spesso indica virgolette mancanti.
code-no-input = Il programma legge, ma il suo dialetto non ha un'istruzione per farlo.
code-nesting-too-deep = Blocchi, procedure e parentesi insieme si annidano per più di 256 livelli.
code-program-too-large = Il programma richiede più codice o variabili di quanti gli operandi della macchina possano indirizzare.

## Commands, settings and suites

code-usage = La riga di comando è sbagliata. `pilha help COMANDO` mostra gli argomenti di un comando.
code-unknown-machine = Nessuna macchina o dialetto ha questo nome. `pilha machines` li elenca.
code-cannot-read = Non è possibile leggere un file o lo standard input.
code-cannot-write = Non è possibile scrivere un file o lo standard output.
code-would-overwrite = A un comando è stato chiesto di scrivere un file che legge.
code-bad-settings = `pilha.toml` non è TOML valido, o un'impostazione ha un valore sbagliato.
code-unknown-setting = `pilha.toml` ha una chiave che pilha non conosce, e ignora.
code-interrupted = L'esecuzione è stata fermata dall'esterno, da Ctrl-C o perché il suo output è stato chiuso.
code-directive = Ciò che ha stampato una direttiva PL/0 come `&STK`. Non è un errore.
code-bad-suite = Una cartella di test non è utilizzabile così com'è, o un suo file non appartiene ad alcun test.
code-bad-class = La cartella delle consegne non è valutabile così com'è, o una sua parte è stata esclusa.
code-bad-command = Un comando per il compilatore, la VM o la build di uno studente è malformato, o non può essere quello voluto.
code-bad-results = I risultati salvati di una valutazione non sono leggibili, o non combaciano.
