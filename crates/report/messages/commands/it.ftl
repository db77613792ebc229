## --help

about = Esegue e spiega programmi per le macchine virtuali con cui le università insegnano i compilatori
heading-usage = Uso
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
option-machine = La macchina e il suo dialetto (predefinita: da pilha.toml, altrimenti dal file)
option-preset = L'anno e il livello del sorgente MicroJava, come `etf-2025-b`
option-explained-machine = Solo questa macchina (predefinito: tutte)
option-engine = auto, interp o jit; cambia solo la velocità (predefinito: auto)
option-max-steps = Si ferma dopo questo numero di istruzioni
option-timeout = Si ferma dopo questo tempo
option-max-output = Si ferma dopo questa quantità di output
option-stack-size = La dimensione dello stack
option-heap-size = La dimensione dello heap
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
