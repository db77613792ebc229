## Things, as a sentence names them

mj-a-method = un metodo
mj-a-method-heading = il tipo del risultato di un metodo o `void`
mj-a-type = un tipo
mj-a-class = una classe
mj-an-interface = un'interfaccia
mj-an-object = un oggetto
mj-an-object-of-a-class = un oggetto di una classe
mj-a-literal = un numero, un carattere, `true` o `false`
mj-a-simple-value = `int`, `char` o `bool`

## Grammar

mj-way-not = usa il confronto opposto, oppure confronta con `false`: `ok == false`
mj-no-strings = le stringhe non sono supportate
    .help = solo il corso del 2014/15 aveva `string`; stampa un carattere alla volta, oppure usa un array di `char`
mj-no-vector-operations = le operazioni tra vettori non sono supportate
    .label = un intero array
    .help = c'erano solo a luglio 2017/18; per usare un elemento aggiungi un indice, come in `v[0]`
mj-bad-character = questo non è un solo carattere tra apici
    .help = scrivi un carattere tra apici dritti, come in `'a'`
mj-misplaced-minus = un segno meno può solo iniziare un'espressione
    .help = scrivi `a * (-b)`; una costante, un `case` e una larghezza non possono essere negativi
mj-step-as-value = `{ $text }` non può stare qui
    .help = `i++;` e `i--;` sono istruzioni a sé, e non hanno valore
mj-condition-as-value = una condizione non ha un valore
    .label = una condizione
    .help = sta solo in `if`, nell'intestazione di un ciclo e prima di `?`, senza parentesi attorno a essa o alle sue parti
mj-misplaced-arrow = `=>` va solo in `foreach`, `map` e `findAndReplace`
mj-text-after-end = `{ $text }` viene dopo la fine del programma
    .help = prima vengono le dichiarazioni, poi tutti i metodi in una sola coppia di graffe

## Declarations

mj-late-namespace = un namespace deve precedere tutte le altre dichiarazioni
mj-late-declaration = una dichiarazione non può stare tra le istruzioni
    .help = le variabili locali vanno tra la `)` del metodo e la sua prima graffa
mj-variable-among-methods = una variabile non può essere dichiarata tra i metodi
    .help = spostala prima della graffa che apre i metodi
mj-method-among-fields = un metodo non può stare tra i campi
    .help = i metodi di una classe seguono i campi, in una propria coppia di graffe
mj-only-fields = un record o un singleton ha solo campi
mj-no-body = questo metodo non ha un corpo
    .help = non ci sono prototipi: scrivi ogni metodo per intero, prima della sua prima chiamata
mj-default-not-last = questo parametro richiede un valore predefinito, perché il precedente ne ha uno
mj-enum-value-twice = `{ $text }` ha il valore { $value }, che ha già `{ $name }`
mj-where-main-is = un programma MicroJava parte da `void main()`, che non sta in una classe né in un namespace

## Classes

mj-no-member = `{ $name }` non ha `{ $text }`
    .label = nome sconosciuto
mj-members-in-order = un metodo è noto solo dalla sua dichiarazione in poi, anche nella sua classe
mj-no-namespace = non c'è un namespace `{ $text }` prima di questa riga
mj-private = `{ $text }` è privato, quindi solo `{ $name }` può usarlo
mj-protected = `{ $text }` è protetto, quindi solo `{ $name }` e le sue sottoclassi possono usarlo
mj-needs-object = `{ $text }` appartiene a un oggetto, e qui non ce n'è uno
    .label = non è statico
mj-not-own-static = un blocco statico può usare solo i campi statici della sua classe, e `{ $text }` non lo è
mj-extends-itself = `{ $text }` non può estendere sé stessa
mj-extends-record = `{ $text }` è un record, che non si può estendere
mj-other-signature = `{ $text }` ha una firma diversa dal metodo che sostituisce
    .help = non c'è overloading: scrivi `{ $example }`, oppure scegli un altro nome
mj-method-not-defined = `{ $name }` non definisce `{ $text }`
    .help = una classe non astratta dà un corpo a ogni metodo astratto e a ogni metodo delle sue interfacce
mj-misplaced-abstract = `{ $text }` non può essere astratto
    .help = possono esserlo solo i metodi virtuali di una `abstract class`
mj-new-abstract = `{ $text }` è astratta o un'interfaccia, quindi `new` non può crearla
    .help = crea un oggetto di una classe che ne definisce tutti i metodi
mj-no-constructor = nessun costruttore di `{ $name }` accetta `({ $text })`
mj-several-constructors = più costruttori di `{ $name }` accettano `({ $text })` allo stesso modo
mj-no-super = qui `super` non ha nulla da chiamare
    .help = va nel costruttore di una sottoclasse, o in un metodo che ne ridefinisce uno con un corpo

## Types and statements

mj-convert = `chr(i)` fa un `char` da un `int`, e `ord(c)` un `int` da un `char`
mj-compare-with-zero = un numero non è né vero né falso; per sapere se non è zero, verifica `!= 0`
mj-ordered-references = i riferimenti si confrontano solo con `==` e `!=`
    .label = { $actual }
mj-read-only = `{ $text }` non si può modificare mentre percorre un array
mj-wrong-element-count = la dimensione dell'array è { $expected }, ma la sua lista ne ha { $actual }
mj-map-needs = `map` richiede un metodo della forma `int { $text }(int x)`
mj-array-method-form = questi non sono gli argomenti di `{ $text }`
    .help = scrivi come in `{ $example }`
mj-misplaced-break = `break` non è in un ciclo né in un'istruzione `switch`
mj-misplaced-continue = `continue` non è in un ciclo
mj-misplaced-yield = `yield` non è in un'espressione `switch`
mj-misplaced-return = `return` non è in un metodo
mj-no-yield = questo `switch` è usato come valore, ma non ha `yield`
mj-case-twice = questo `switch` ha già `{ $text }`
mj-label-twice = questo metodo ha già un'etichetta `{ $text }`
mj-no-label = questo metodo non ha un'etichetta `{ $text }`
mj-goto-across-switch = andare a `{ $text }` entrerebbe in un'espressione `switch` o ne uscirebbe

## The machine's limits

mj-too-many-locals = un metodo può avere solo { $most } parametri e variabili locali
    .help = `enter` li conta in un byte, con `this` e alcune celle per i valori intermedi; usa un array, oppure dividi il metodo
mj-too-many-globals = le variabili globali e le tabelle delle classi richiedono più di { $most } celle
mj-too-many-fields = un oggetto può avere solo { $most } celle
mj-too-many-bases = una classe può avere solo { $most } classi sopra di sé
mj-too-many-constructors = una classe può avere solo { $most } costruttori
mj-too-many-operands = questo esce da un'espressione `switch` attorno a cui attendono più di { $most } valori
mj-name-too-long = il nome di un metodo virtuale può avere solo { $most } caratteri
mj-too-much-code = il codice occupa { $size } byte, ma un salto o una chiamata arriva solo a { $most }
    .help = sostituisci il codice ripetuto con cicli e metodi
mj-no-virtual-calls = il dialetto `{ $dialect }` non ha le tabelle dei metodi, che qui servono
    .help = usa `-m microjava:etf`
mj-dialect-assumed = questa è la sintassi della JKU, ma l'oggetto è scritto per la VM dell'ETF
    .help = scegli con `-m microjava:jku`, `-m microjava:jku-short` o `-m microjava:etf`

## Presets

mj-not-in-preset = `{ $preset }` non ha il costrutto `{ $construct }`
    .label = usato qui per la prima volta
    .help = se il tuo corso lo prevede, aggiungilo: `--preset { $preset },{ $construct }`
mj-presets-with-it = lo hanno questi: { $names }
mj-access-required = con `{ $preset },access` ogni membro richiede `public`, `protected` o `private`
mj-unknown-preset = non esiste il preset `{ $text }`
    .help = scegli tra { $names }; aggiungi `-a`, `-b` o `-c` a un anno per il livello
mj-unknown-construct = MicroJava non ha il costrutto `{ $text }`
    .help = scegli tra { $names }
