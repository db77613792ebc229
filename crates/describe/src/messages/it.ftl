## Mistakes in a description

described-too-large = una descrizione può avere al massimo { $limit } KiB
described-no-version = una descrizione inizia con la riga `version 1`
    .help = `pilha machine show mepa` ne stampa una da copiare
described-other-version = questo pilha legge descrizioni della versione 1, non { $text }
described-expected = atteso: { $wanted }; trovato: `{ $text }`
described-expected-more = atteso: { $wanted }; ma la riga finisce
    .label = dopo questo
described-unknown-declaration = nessuna dichiarazione inizia con `{ $text }`
    .help = fai rientrare la riga che appartiene alla dichiarazione sopra
described-unknown-sign = `{ $text }` non è un segno del linguaggio di descrizione
    .help = un testo sta tra virgolette doppie, un commento inizia con `#`, e `mod`, `and`, `or` e `not` sono parole
described-unknown-escape = non esiste la sequenza di escape `{ $text }`
    .help = le sequenze sono `\n`, `\t`, `\"` e, per la barra rovesciata, `\\`
described-indented = `{ $text }` inizia una dichiarazione, ma è rientrato
    .help = spostalo all'inizio della riga
described-starts-comment = `{ $text }` inizia un commento nei listati di questa macchina, quindi non può stare qui
    .help = scegli un altro segno per i commenti con la dichiarazione `comment`
described-one-of = { $count ->
        [one] { $names }
       *[other] uno tra { $names }
    }
described-a-name = un nome
described-a-number = un numero
described-a-string = un testo tra virgolette doppie
described-a-value = un valore
described-a-statement = un'istruzione
described-the-end = la fine della riga
described-lacks = la descrizione non ha una dichiarazione `{ $text }`
described-needs = `{ $text }` richiede la dichiarazione `{ $declaration }`
described-twice = `{ $text }` è dichiarato due volte
described-also-declared = dichiarato anche qui
described-undeclared = `{ $text }` non è dichiarato
    .help = un nome è un operando, un registro, una memoria, una costante, un `define` o un locale assegnato sopra con `:=`
described-reserved = `{ $text }` è una parola del linguaggio e non può essere un nome
described-bad-name = il nome `{ $text }` può avere solo lettere minuscole, cifre e trattini
described-bad-word = `{ $text }` è vuoto o ha un carattere non ammesso qui
described-not-constant = `{ $text }` non è una costante
described-not-register = `{ $text }` non è un registro
described-not-memory = `{ $text }` non è una memoria
described-is-the-stack = `{ $text }` appartiene già alla pila
described-stack-outside = con il valore iniziale di `{ $text }`, la pila inizia fuori dalla sua memoria
    .help = la pila cresce verso l'alto; per iniziare dalla cella 0, `top` richiede il valore -1 e `free` il valore 0
described-too-many = `{ $text }` supera il limite, che è { $limit }
described-too-many-operands = un'istruzione può avere al massimo { $limit } operandi
described-too-many-paths = più di { $limit } percorsi attraversano `{ $text }`
    .help = ogni `if` dopo un altro moltiplica i percorsi, mentre `elif` ne aggiunge solo uno
described-too-deep = blocchi, operatori e routine sono annidati qui oltre { $limit } livelli
described-unclosed = questo `{ $text }` non ha `end`
described-recursion = `{ $text }` usa sé stesso
    .help = ripeti con `for` o `while`
described-broken-routine = `{ $text }` ha un errore proprio
described-argument-count = parametri di `{ $text }`: { $expected }; argomenti dati: { $given }
described-no-result = `{ $text }` non dà un valore
    .help = assegnalo con `result := …`
described-chained = i confronti non si possono concatenare
    .help = scrivi `a < b and b < c`
described-real-division = `/` dà un reale, e questa macchina non ne ha
    .help = dividi gli interi con `div`
described-unknown-fault = non esiste l'errore `{ $text }`
    .help = gli errori sono { $names }
described-bad-form = un'istruzione non si può scrivere così
    .help = inizia con lo mnemonico, metti il nome di ogni operando tra graffe e separa gli operandi con spazi, virgole, parentesi o i separatori del listato
described-unknown-kind = non esiste il tipo di operando `{ $text }`
    .help = usa `int`, `label`, `label from here`, `label from next`, `new label`, `level`, `real`, `string`, `bool`, un intervallo come `0..7` o una lista dichiarata con `names`
described-lacks-numbers = `{ $text }` richiede i suoi numeri dopo `=`, con ogni operando una volta
    .help = un file di numeri non può contenere una stringa
described-bad-widths = i campi di `{ $text }` non formano byte interi, o un numero non entra nel suo campo
    .help = in un file little-endian ogni campo ha byte interi
described-same-numbers = i numeri di `{ $text }` indicano già `{ $other }`
    .help = di due istruzioni che si sovrappongono, metti prima quella con più numeri fissi

## Programs

described-dialect-guessed = il file non indica il suo dialetto; `{ $dialect }` è un'ipotesi
    .help = è quello in cui `check` trova meno problemi; scegli questo o un altro con `-m { $machine }:{ $dialect }`
described-dialect-tied = il file non indica il suo dialetto; `{ $dialect }` è un'ipotesi, e questi vanno altrettanto bene: { $others }
    .help = il risultato può dipenderne; scegline uno con `-m { $machine }:{ $dialect }`
described-other-form = `{ $text }` non va bene qui
    .help = l'istruzione si scrive `{ $form }`
described-other-name = atteso uno tra { $names }; trovato: `{ $text }`
described-other-numbers = la riga sta per i numeri `{ $numbers }`, che non sono alcun `{ $text }` di questa macchina
    .help = il listato può essere per un altro dialetto
described-does-not-fit = un operando non entra nel suo campo nei file della macchina
described-code-full = il codice ha spazio solo per { $limit } istruzioni
described-bad-header = il file non inizia come i file di questa macchina
described-cut-file = un'istruzione ha { $size } byte, e i { $count } del file non ne sono un multiplo
described-uneven-line = un'istruzione ha { $size } numeri, ma qui ce ne sono { $count }
described-wrong-count = il conteggio dice { $text }, ma i numeri che seguono sono { $actual }
    .help = sono stati caricati tutti

## Faults

described-space-memory = memoria
described-space-registers = banco di registri
described-bad-address = `{ $instruction }` usa l'indirizzo { $address }, che non esiste
    .label = gli indirizzi vanno da 0 a { $last }
described-bad-register = `{ $instruction }` usa il registro { $address }, che non esiste
described-overflow = `{ $instruction }` supera i 32 bit
    .label = gli operandi sono { $left } e { $right }
described-wrong-type = `{ $instruction }` non può usare { $value-typed }
described-unknown-instruction = i numeri qui non sono un'istruzione di questa macchina
    .help = il file può essere di un altro dialetto, o un salto può essere finito dentro un'istruzione
described-endless = `{ $instruction }` non è terminata dopo { $limit } passi della sua descrizione
    .help = un conteggio può essere troppo grande, o i collegamenti possono formare un cerchio
described-requires = `{ $instruction }` richiede `{ $text }`, che non vale
described-fault = `{ $instruction }` non può proseguire: { $text }
described-strings-full = non c'è spazio per questa stringa: una può avere { $longest } KiB, e tutte quelle di un'esecuzione { $limit } MiB
described-no-character = la stringa `{ $text }` non ha un carattere alla posizione { $index }
    .help = le posizioni partono da 0
described-no-integer = la stringa `{ $text }` non è un intero
described-no-real = la stringa `{ $text }` non è un reale
described-bad-input-truth = atteso `true` o `false` in input, ma è stato letto `{ $text }`

## The debugger's sentences

described-next-returns = Ritorna a { $target }.
described-next-stays = Non salta.
described-next-goes-on = Prosegue senza cambiare alcuna cella.
described-next-writes = Scrive { $cells }.

## Commands

described-in-file = { $path }, riga { $line }: { $mistake }
    .help = `pilha machine check { $path }` mostra ogni errore della descrizione al suo posto
described-not-text = una descrizione è testo semplice, e questo file non lo è
described-no-description = non c'è una descrizione incorporata `{ $text }`
    .help = ci sono { $names }; il nome di un file deve finire in `.machine`
described-example-invalid = questo esempio non è un programma per `{ $machine }`: { $mistake }
described-example-fails = su `{ $machine }`, questo esempio stampa { $printed } e termina come `{ $ending }`
    .label = dovrebbe stampare { $wanted } e terminare come `{ $expected }`
    .help = il motore era `{ $engine }`
described-no-fuzz = `fuzz` varia gli esempi di una descrizione, e `{ $machine }` non ne ha di utilizzabili
    .help = aggiungi un `example` che stampi qualcosa e termini
described-summary = { $machine }: istruzioni: { $instructions }; esempi che passano su ogni motore: { $passed } su { $examples }
described-no-example = in nessun esempio: { $names }
described-unused-translations = tradotti, ma assenti dalla descrizione: { $names }
described-on = attivo: { $what }
described-off = non attivo: { $what }, perché la descrizione non ha `{ $declaration }`
described-off-for-frame = non attivo: { $what }, perché serve una `base` impostata dalla chiamata, senza collegamenti sotto di essa
described-analysis-jumps = i controlli dei salti e del codice irraggiungibile
described-analysis-stack = i controlli della profondità della pila
described-analysis-variables = i controlli delle variabili
described-analysis-calls = la catena delle chiamate, i record di attivazione e i controlli delle chiamate
described-analysis-links = i controlli dei collegamenti e dei livelli
described-handout-state = Stato
described-handout-instructions = Istruzioni
described-handout-columns = Istruzione | Numeri | Pila | Effetto | Significato
described-handout-examples = Esempi
command-machine = Controlla la descrizione di una macchina, ne stampa una incorporata o ne scrive la dispensa
argument-machine-action = `check` esegue gli esempi, `show` la stampa, `handout` la scrive in Markdown
argument-description = FILE.machine o il nome di una descrizione incorporata, con `:DIALETTO` se serve
