## --help

about = Esegue e spiega programmi per le macchine virtuali con cui le università insegnano i compilatori
heading-usage = Uso
    .OPTIONS = OPZIONI
    .COMMAND = COMANDO
    .CMD = COMANDO
    .FILE = FILE
    .OUT = USCITA
    .DIR = CARTELLA
    .NAME = NOME
    .DIALECT = DIALETTO
    .LANG = LINGUA
    .LANGUAGE = LINGUAGGIO
    .WORD = PAROLA
    .DESCRIPTION = DESCRIZIONE
    .SHELL = SHELL
    .FORMAT = FORMATO
    .LEVEL = LIVELLO
    .ENGINE = MOTORE
    .SECONDS = SECONDI
    .BYTES = BYTE
    .MIB = MIB
    .CELLS = CELLE
    .LINE = RIGA
    .COLUMN = COLONNA
    .METHOD = METODO
    .STATUS = CODICE
    .ENDS = FINE-RIGA
    .SUITE = SUITE
    .SUBMISSIONS = CONSEGNE
    .RESULTS = RISULTATI
heading-commands = Comandi
heading-arguments = Argomenti
heading-options = Opzioni
command-run = Esegue un file oggetto, un listato o un sorgente assembly, uPortugol, uC, MicroJava o PL/0
command-list = Stampa il listato di un programma nel formato del suo corso, con l'eventuale sorgente sopra il codice
command-build = Traduce l'assembly o un sorgente nel file che la VM del corso carica
command-machines = Elenca le macchine e i loro dialetti
command-completions = Stampa lo script di completamento per una shell
command-manual = Stampa la pagina di manuale, per `man`
command-help = Stampa la guida di un comando
argument-file = Il programma, oppure - per lo standard input
argument-shell = bash, elvish, fish, powershell o zsh
argument-command = Il comando da descrivere
option-help = Stampa questa guida
option-version = Stampa la versione
option-lang = La lingua dei messaggi: en, pt, it o cs (predefinita: quella del sistema)
option-machine = La macchina e il suo dialetto
option-preset = L'anno e il livello del sorgente MicroJava, come `etf-2025-b`
option-explained-machine = Solo questa macchina (predefinito: tutte)
option-engine = auto, interp o jit; cambia solo la velocità (predefinito: auto)
option-max-steps = Si ferma dopo questo numero di istruzioni
option-timeout = Si ferma dopo questo tempo
option-max-output = Si ferma dopo questa quantità di output
option-stack-size = La dimensione dello stack (predefinito: quella della macchina, se ne fissa una, altrimenti 1048576)
option-heap-size = La dimensione dello heap (predefinito: quella della macchina, se ne fissa una, altrimenti 16777216)
option-course-limits = Si ferma dove la VM del corso esaurirebbe la memoria
option-input = Legge l'input del programma da questo file (predefinito: standard input)
option-trace = Stampa ogni passo e il suo effetto sullo standard error
option-stats = Stampa i conteggi e il picco di memoria sullo standard error
option-print-stores = PL/0: stampa ogni valore memorizzato da un'istruzione
option-report = Scrive l'esito in questo file, in JSON
option-labels = Stampa assembly con etichette, da cui si riottiene lo stesso programma
option-output = Il file da scrivere, oppure - per lo standard output (predefinito: FILE con l'estensione della macchina)
heading-common-options = Opzioni di ogni comando
heading-exit-codes = Codici di uscita
exit-finished = Il programma è terminato, o il comando è riuscito
exit-fault = Il programma è fallito, `check` ha trovato un errore, o un test non è passato
exit-invalid = Il programma o la riga di comando non sono validi
exit-limit = Il programma ha raggiunto un limite di passi, tempo o output
machines-default = (predefinito)
heading-examples = Esempi
help-settings = Un pilha.toml accanto ai programmi, o più in alto, può cambiare i predefiniti.
help-default = { $help } (predefinito: { $value })
default-tolerance = nessuna
default-no-limit = nessun limite
default-machine = da pilha.toml, altrimenti dal file
default-preset = da pilha.toml, altrimenti i costrutti di tutti gli anni
default-line-ends = come sono
default-why-compare = exact, ma con il solo --source gli spazi possono non contare
default-fuzz-rule = ciò che è adatto al linguaggio o alla macchina
default-fuzz-machine = da pilha.toml, altrimenti quella del linguaggio
default-fuzz-preset = da pilha.toml, altrimenti ciò che è comune a tutti gli anni

## The captions of the examples in --help, each short enough for one line

example-run = Esegui il file scritto dal tuo compilatore
example-run-trace = Osserva fino a 1000 passi, con l'input da un file
example-list = Guarda le istruzioni di un file oggetto
example-list-labels = Salvale come assembly da modificare ed eseguire
example-build = Compila con pilha, per un confronto con l'oggetto del tuo compilatore
example-check = Cerca errori nel codice generato dal tuo compilatore
example-why = Scopri perché l'output è diverso da quello giusto, in prog.ans
example-why-source = Lo stesso, con l'output giusto ricavato dal sorgente
example-explain = Che cosa fa un'istruzione in un dialetto
example-explain-code = Che cosa significa il codice di un messaggio
example-debug = Avvia il debugger; lì `help` ne elenca i comandi
example-dap = Il comando per le impostazioni dell'editor, che lo avvia da sé
example-test = Prova il tuo compilatore sui programmi della cartella `suite`
example-test-vm = Prova la tua VM sugli stessi programmi, che pilha compila per lei
example-grade = Stampa i voti di `class`, che ha una cartella per ogni studente
example-merge = Unisci i file di `grade --shard I/2 --results part-I.jsonl`
example-fuzz = Prova il tuo compilatore di uPortugol su 20 programmi generati
example-machines = Guarda i nomi che `-m` accetta
example-machine-show = Inizia la tua macchina da una copia di CVM
example-machine-check = Controllala dopo ogni modifica
example-completions = Scrivi uno script, che poi `source pilha.bash` carica
example-manual = Scrivi la pagina, che poi `man ./pilha.1` mostra
example-help = Guarda le opzioni e gli esempi di un comando

## A wrong command line

usage-unknown = argomento inatteso: `{ $text }`
usage-unknown-command = il comando `{ $text }` non esiste
usage-missing = manca l'argomento { $argument }
usage-missing-value = { $argument } richiede un valore
usage-bad-value = `{ $text }` non è un valore valido per { $argument }
usage-conflict = `{ $argument }` e `{ $text }` non si possono usare insieme
usage-other = la riga di comando contiene un errore vicino a `{ $text }`
usage-see-help = `--help` mostra i comandi e le loro opzioni
expected-one-of = scegli tra { $names }
expected-count = deve essere un numero intero maggiore o uguale a 0
expected-cells = deve essere un numero intero di celle, da 1 a { $most }
expected-seconds = deve essere un numero di secondi maggiore di 0, come 2 o 0.5
expected-truth = deve essere `true` o `false`
expected-quoted-machine = deve essere il nome di una macchina tra virgolette, come "pl0:web"
expected-quoted-preset = scrivi un preset tra virgolette, come `"etf-2025-b"`

## Files

cannot-read = impossibile leggere `{ $path }`: { $reason }
cannot-write = impossibile scrivere `{ $path }`: { $reason }
reason-not-found = il file o la cartella non esiste
reason-permission = permesso negato
reason-folder = è una cartella
reason-full = il disco è pieno
standard-input = standard input
standard-output = standard output
would-overwrite = `{ $path }` è un file che questo comando legge, quindi non è stato sovrascritto
    .help = indica un altro file con `{ $flag }`
output-needs-name = un programma letto dallo standard input non ha un nome da dare al file generato
    .help = indica il file con `-o`, oppure usa `-o -` per lo standard output

## pilha.toml

settings-repeated = `{ $text }` compare due volte in questo file
    .help = TOML ammette ogni chiave e ogni intestazione una sola volta, quindi unisci le due
bad-settings = questo file non è TOML valido
    .label = illeggibile da qui in poi
    .help = ogni riga è `chiave = valore`, con il testo tra virgolette: `machine = "pl0:web"`
bad-setting = `{ $text }` ha un valore errato
    .label = questo valore
unknown-setting = l'impostazione `{ $text }` non esiste
    .label = ignorata
    .help = le impostazioni sono { $names }
machine-set-by = la macchina è stata impostata da `{ $path }`
