## The next instruction, in one sentence

next-pushes = Inserisce { $result } nello stack.
next-loads = Inserisce nello stack il valore di { $name }, che è { $result }.
values-and-next = { $earlier }; { $value }
values-and-last = { $earlier } e { $value }
next-loads-through = Estrae { $values } e inserisce il valore di { $name }, che è { $result }.
next-sets = Cambia { $name } da { $old } a { $result }.
next-stores = Estrae { $value } e lo scrive in { $name }, che contiene { $old }.
next-stores-through = Estrae { $values } e scrive { $result } in { $name }, che contiene { $old }.
next-fills = Estrae { $value } e lo copia in { $count ->
        [one] una cella
       *[other] { $count } celle
    } in cima.
next-drops = Estrae { $value } e lo scarta.
next-calculates = Estrae i due operandi di { $formula } e inserisce il risultato, { $result }.
next-combines = Inserisce nello stack { $formula } = { $result }.
next-negates = Estrae { $value } e inserisce il suo opposto, { $result }.
next-tests-odd = Estrae { $value } e inserisce { $result }, che dice se è dispari.
next-converts = Converte { $value }, in cima allo stack, in { $result }.
next-jumps = Salta a { $target }.
next-branches = Estrae { $values } e salta a { $target }, perché vale { $formula }.
next-falls-through = Estrae { $values } e non salta, perché non vale { $formula }.
next-branches-on-truth = Estrae la condizione, che è { $value }, e quindi salta a { $target }.
next-falls-through-on-truth = Estrae la condizione, che è { $value }, e quindi non salta.
next-calls = Chiama { $target } e salva l'indirizzo di ritorno { $back }.
next-calls-with-links = Chiama { $target } con link statico { $static }, link dinamico { $dynamic } e indirizzo di ritorno { $back }.
next-returns = Estrae l'indirizzo di ritorno e torna a { $target }.
next-returns-to-frame = Elimina questo frame e torna a { $target }, nel frame con base { $base }.
next-opens-frame = Apre un frame con { $count ->
        [one] una cella
       *[other] { $count } celle
    } per le variabili locali.
next-opens-frame-with = Apre un frame con { $count ->
        [one] una cella
       *[other] { $count } celle
    } per le variabili locali e vi sposta { $values } dallo stack.
next-closes-frame = Elimina questo frame e riporta il puntatore al frame a { $base }.
next-raises-top = Alza la cima dello stack di { $count ->
        [one] una cella
       *[other] { $count } celle
    }.
next-lowers-top = Abbassa la cima dello stack di { $count ->
        [one] una cella
       *[other] { $count } celle
    }.
next-allocates-variables = Alloca { $count ->
        [one] una cella
       *[other] { $count } celle
    } con il valore { $result }.
next-makes-array = Estrae la lunghezza { $value }, crea un array e inserisce il suo riferimento, { $result }.
next-measures-array = Estrae l'array { $value } e inserisce la sua lunghezza, { $result }.
next-allocates-cell = Alloca una cella dello heap e inserisce il suo indirizzo, { $result }.
next-allocates-block = Estrae la dimensione { $value }, chiede un blocco allo heap e inserisce la risposta, { $result }.
next-frees = Estrae l'indirizzo { $value } e libera quella memoria.
next-prints = Stampa { $printed }.
next-reads = Legge l'input e inserisce { $result } nello stack.
next-waits = Legge l'input, che non è ancora stato fornito.
next-ends = Termina il programma.
next-cannot = L'esecuzione non può proseguire: { $fault }.
next-nothing = Il programma è terminato.

## A frame's links

role-static-link = link statico
role-dynamic-link = link dinamico
role-return-address = indirizzo di ritorno

## Why a move stopped

stop-breakpoint = Punto di interruzione { $number }.
stop-watch = Punto di osservazione { $number }: { $name } cambia da { $old } a { $new }.
stop-bad-condition = { $stop } La sua condizione non si può valutare: { $mistake }.
stop-writer = Questa istruzione ha scritto { $new } in { $name }.
stop-never-written = Finora nessuna istruzione ha scritto in { $name }.
stop-start = Questo è l'inizio dell'esecuzione.
stop-paused = In pausa.

## Places and expressions that mean nothing

debug-with-advice = { $mistake }; { $advice }
debug-no-code-at-line = non c'è codice alla riga { $line } né dopo
debug-no-code-at-address = nessuna istruzione inizia all'indirizzo { $address }
debug-unknown-place = non esiste una funzione o un'etichetta `{ $text }`
debug-no-such-breakpoint = non esiste il punto di interruzione { $number }
debug-unexpected = `{ $text }` non era atteso nell'espressione
debug-expression-cut = l'espressione finisce troppo presto
debug-expression-too-long = l'espressione è troppo lunga
debug-unknown-name = non esiste una variabile, un registro o una memoria `{ $text }`
debug-not-visible = la variabile `{ $text }` non esiste in questo punto dell'esecuzione
debug-no-frame-open = qui non c'è un frame aperto
debug-needs-index = `{ $text }` richiede un indice, come in `{ $text }[1]`
debug-no-such-cell = non esiste la cella `{ $text }`
debug-stack-too-short = lo stack non ha un valore lì: la sua profondità è { $depth }
debug-not-a-cell = questo valore non è in una cella; indica una variabile, un elemento o una cella come `top`
debug-not-a-number = { $text } non è un numero
debug-not-an-index = { $text } non può essere un indice
debug-not-an-array = { $text } non si riferisce a nulla nello heap
debug-bad-index = l'indice { $index } è fuori dai limiti per la lunghezza { $length }
