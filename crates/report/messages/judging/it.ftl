## --help

option-checker = Il tuo giudice dell'output: un comando che riceve l'input, l'output atteso e quello dello studente
option-fault-status = Il codice con cui una VM segnala un errore: nonzero o any
option-line-ends = I fine riga della copia del test: lf o crlf
option-folder = Esegui il comando in questa cartella di una copia della consegna, come .
option-reads = Il percorso fisso da cui il comando legge il programma
option-writes = Il percorso fisso in cui il compilatore scrive l'oggetto

## A suite's commands

expected-command = deve essere un comando tra virgolette
expected-inner-path = deve essere un percorso relativo senza `..`, come "test/program.mj"
expected-submission-table = scrivi un'intestazione come `[submissions."NOME"]`, con sotto impostazioni come `build = "make vm"`
suite-two-commands = `compiler` e `vm` non si possono impostare insieme
suite-build-for-test = `build` viene eseguito una volta per tutti i test, quindi va all'inizio del file
suite-commands-ignored = i comandi in `{ $path }` sono ignorati, perché quel file potrebbe essere di uno studente
    .help = mettili in un pilha.toml dentro la cartella della suite
suite-unknown-submission = non c'è nessuna consegna `{ $text }`
    .label = ignorato
tests-run-by-pilha = Nessun compilatore o VM viene provato: pilha esegue i programmi da sé.
role-checker = il giudice
checker-failed = il tuo giudice non ha dato un verdetto su `{ $name }`
    .help = deve uscire con 0 per accettare un output e con 1 per rifiutarlo
foreign-line = > { $quote }

## Why a test fails

checker-rejects = il giudice della suite rifiuta l'output
checker-says = dice:
foreign-output-was = l'output era:
foreign-remarks = ha stampato anche:
reason-crlf = la sua riga `#!` termina con CRLF, come la salva Windows, e deve terminare con LF
executable-none = non c'è nessun programma da eseguire. La cartella contiene: { $names }
executable-several = ci sono più programmi da eseguire: { $names }
submission-lacks = `{ $path }` non c'è. La cartella contiene: { $names }
fixed-path-taken = non si può creare il file `{ $path }` nella cartella di lavoro
vm-went-on = la VM è andata avanti dove doveva fermarsi con un errore
vm-said-nothing = la VM doveva segnalare un errore, ma è terminata con il codice 0 e senza messaggi
values-wrong = il valore { $number } è { $actual }, ma dovrebbe essere { $expected }
values-position = il valore { $number } è giusto, ma la sua riga non ne dà la posizione, { $expected }
values-missing = vengono stampati troppo pochi valori: { $count }, e non { $most }
values-extra = vengono stampati troppi valori: { $count }, e non { $most }
values-none = (niente)
listing-differs = il listato differisce all'istruzione { $number }
layout-learnt = I valori sono letti da righe come { $quote }.
layout-of-listing = Le istruzioni sono lette da righe come { $quote }.
layout-unknown = Non è stato possibile imparare il formato della VM, quindi si confronta ogni numero che stampa.
