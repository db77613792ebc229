## --help

command-test = Esegue una suite di programmi su un compilatore o una VM
command-grade = Prova ogni cartella di una classe e scrive i voti
command-merge = Unisce i risultati di una classe valutata in più parti
command-fuzz = Cerca un piccolo programma su cui un compilatore o una VM sbaglia
argument-suite = Una cartella di programmi, con NOME.in come input e NOME.ans o NOME.out come output atteso
argument-submissions = Una cartella con una cartella o un archivio per ogni studente, o lo zip di Moodle o Canvas
argument-parts = I file dei risultati di tutte le parti
option-compiler = Il compilatore: un comando che traduce { "{source}" } in { "{output}" } o sullo standard output
option-vm = La VM: un comando che esegue { "{program}" }
option-build = Un comando da eseguire prima nella cartella dello studente, { "{submission}" }
option-wrap = Un comando da anteporre a ogni comando esterno, come una sandbox
option-submission = La cartella indicata da { "{submission}" } (predefinita: quella corrente)
option-results-format = text, json, junit, tap, tap13, gradescope o vpl (predefinito: text)
option-results-output = Il file da scrivere (predefinito: lo standard output)
option-show-hidden = Dice anche perché falliscono i test nascosti
option-compare = Come confrontare l'output: exact, tokens, nonblank, numbers, values o variables
option-tolerance = Di quanto un reale può differire da quello atteso, come 0.0001
option-max-memory = Ferma un comando esterno che usa più memoria (predefinito: 1024)
option-build-timeout = Ferma una build dopo questo tempo (predefinito: 10, o --timeout se è maggiore)
option-jobs = Quanti comandi eseguire insieme (predefinito: uno per processore)
option-shard = Esegue solo la parte I di N, contando da 1 (predefinito: 1/1)
option-csv = Scrive il foglio dei voti in questo file (predefinito: lo standard output)
option-semicolons = Scrive il foglio con punti e virgola e virgola decimale, come si aspetta Excel in italiano
option-html = Scrive il resoconto della classe in questo file
option-results = Conserva i risultati in questo file, per riprendere e per `merge` (predefinito: accanto al foglio, fino al termine della valutazione)
option-fresh = Non riprende una valutazione interrotta
option-source-language = Il linguaggio che il compilatore legge: uc, up, mj o pl0
option-seed = Lo stesso seme dà gli stessi programmi (predefinito: uno casuale)
option-count = Quanti programmi provare (predefinito: 1000)
option-findings = La cartella per il programma trovato (predefinita: findings)
option-keep-going = Prova tutti i programmi e segnala una volta ogni difetto distinto
option-without = Costrutti o istruzioni da escludere, come switch,for

## A wrong command line

usage-two-candidates = `--compiler` e `--vm` non si possono usare insieme
    .help = prova il compilatore in un'esecuzione e la VM in un'altra
usage-nothing-tested = `{ $flag }` richiede `--compiler` o `--vm`
    .help = senza nessuno dei due, pilha esegue da sé la suite e non prova nulla del lavoro dello studente
usage-no-candidate = `grade` richiede `--compiler` o `--vm`
    .help = per esempio: --compiler "{ "{submission}" }/cc { "{source}" } { "{output}" }"
usage-fuzz = `fuzz` richiede `--language` e `--compiler`, oppure `-m` e `--vm`
usage-same-output = due output finirebbero in `{ $path }`
    .help = indica un altro file con `{ $flag }`
expected-shard = deve essere una parte e un totale, per esempio da 1/4 a 4/4
expected-jobs = deve essere un numero intero da 1 a { $most }
expected-tolerance = deve essere un numero da 0 a 1, come 0.0001
expected-mebibytes = deve essere un numero intero di MiB, come 512
expected-weight = deve essere un numero da 0 a { $most }, come 2 o 0.5
expected-test-table = scrivi un'intestazione come `[tests.NOME]`, con sotto impostazioni come `weight = 2`
command-empty = il comando di `{ $flag }` è vuoto
command-quotes = il comando di `{ $flag }` ha virgolette non chiuse
command-shell = il comando di `{ $flag }` contiene `{ $text }`, ma viene eseguito senza shell
    .help = avviane una tu: "sh -c '{ "{submission}" }/cc < { "{source}" } > { "{output}" }'"
command-placeholder = il comando di `{ $flag }` contiene `{ $text }`, che non indica nulla
command-not-started = impossibile avviare `{ $path }`: { $reason }
    .help = un programma nella cartella corrente si scrive `./NOME`, quello di uno studente `{ "{submission}" }/NOME`
command-same-for-all = il comando non contiene `{ "{submission}" }`, quindi è lo stesso per tutti gli studenti

## Suites

not-a-folder = `{ $path }` è un file, non una cartella
suite-left-out = Test esclusi, perché il preset non ha ciò che usano: { $count }.
suite-empty = non c'è nessun programma in `{ $path }`
suite-file-too-large = `{ $path }` supera { $limit } MiB
suite-orphan = `{ $path }` non appartiene a nessun programma
    .help = il nome deve essere quello di un programma, con `.in`, `.ans` o `.out`
suite-namesake = `{ $path }` differisce da un altro programma solo per l'estensione, e ognuno è un test
    .help = rimuovine o rinominane uno, oppure imposta `ignore = true` per esso in pilha.toml
suite-not-a-test = `{ $path }` non è un programma noto a pilha e non ha un output atteso, quindi non è un test
    .help = aggiungi il suo file `.ans`, oppure imposta `ignore = true` per esso in pilha.toml
suite-no-answer = `{ $path }` non ha un output atteso, e pilha non può eseguirlo per ottenerlo
    .help = aggiungi il suo file `.ans`, oppure imposta `expect = "compile-error"` o `ignore = true` per esso in pilha.toml
suite-refusal-assumed = pilha rifiuta `{ $path }`, quindi deve rifiutarlo anche il compilatore
    .help = se è voluto, imposta `expect = "compile-error"` per esso in pilha.toml; altrimenti `pilha run` ne mostra gli errori
suite-endless = `{ $path }` raggiunge un limite anche quando lo esegue pilha
    .help = alza il limite in pilha.toml, oppure accorcia il test
suite-prints-nothing = `{ $path }` non stampa nulla, quindi lo supera qualsiasi codice che termini
    .help = imposta `print-stores = true` o `compare = "variables"` in pilha.toml
suite-no-variables = `{ $path }` non ha variabili da confrontare, quindi lo supera qualsiasi codice che termini
    .help = `compare = "variables"` serve per i programmi PL/0 il cui blocco principale ha variabili
suite-variables-of-vm = `{ $path }` confronta le variabili, che pilha non può vedere dentro un'altra VM
    .help = per una VM che stampa ciò che memorizza, imposta invece `print-stores = true`
suite-dialect-assumed = i risultati dipendono dal dialetto, ed è stato supposto `{ $machine }`
    .help = indica il tuo con `-m`, oppure con `machine` in pilha.toml
suite-unknown-test = non esiste il test `{ $text }`
    .label = ignorato

## Why a test fails

role-build = la build
role-compiler = il compilatore
role-vm = la VM
foreign-exited = { $who } ha restituito il codice { $status }
foreign-crashed = { $who } ha avuto un crash ({ $signal })
foreign-not-started = impossibile avviare { $who }: { $reason }
foreign-time = { $who } non ha finito entro { $seconds } s
foreign-output = { $who } ha stampato più di { $limit } byte
foreign-memory = { $who } ha usato più di { $limit } MiB di memoria
foreign-files = { $who } ha scritto più di { $limit } MiB di file
foreign-stderr = il suo standard error:
foreign-stdout = il suo standard output:
compiler-gave-nothing = il compilatore non ha prodotto un programma, né in `{ $path }` né sullo standard output
compiler-gave-others = ha scritto { $text }, ma viene letto solo { "{output}" }
compiler-gave-invalid = ciò che il compilatore ha prodotto non è un programma valido
compiler-gave-source = il compilatore ha prodotto del sorgente, non codice per la macchina
program-invalid = il programma non è valido
program-stopped = l'esecuzione si è fermata con `{ $code }`
check-finds = ciò che `pilha check` trova nel codice ({ $count } in tutto):
expected-refusal = il programma contiene un errore e doveva essere rifiutato
expected-fault = l'esecuzione è terminata, ma doveva fermarsi con `{ $expected }`
expected-other-fault = l'esecuzione si è fermata con `{ $code }`, ma doveva fermarsi con `{ $expected }`
expected-vm-error = la VM ha restituito il codice 0, ma doveva segnalare un errore con un altro codice
difference = l'output differisce alla riga { $line }, colonna { $column }
difference-silent = il programma non ha stampato nulla
difference-short = l'output finisce troppo presto, alla riga { $line } di quello atteso
difference-long = l'output continua oltre la fine attesa, alla riga { $line }
difference-expected = atteso
difference-actual = ottenuto
difference-end = (fine dell'output)
test-hidden = questo test è nascosto
test-same = come per `{ $name }`
tests-total = Test superati: { $passed } su { $count }. Punteggio: { $score } su { $most }.
tests-unfinished = Test non eseguiti: { $count }.

## Classes

class-empty = non c'è nessuna cartella di studente in `{ $path }`
    .help = assegna una cartella o un archivio a ogni studente, o indica lo zip di Moodle o Canvas
class-twins = due cartelle in `{ $path }` si leggono come `{ $name }`
class-summary = Consegne: { $count }. Media: { $mean } su { $most }. Mediana: { $median }.
results-kept = Valutate: { $done } su { $count }, conservate in `{ $path }`. Ripeti il comando per continuare.
results-resumed = Ripresa da `{ $path }`. Già valutate: { $done } su { $count }.
results-outdated = La suite o i comandi sono cambiati da quando è stato scritto `{ $path }`, quindi la valutazione ricomincia.
results-written = I risultati per `pilha merge` sono in `{ $path }`.
results-in-use = un'altra esecuzione sta scrivendo in `{ $path }`
    .help = aspettala, oppure indica un altro file con `--results`
results-foreign = `{ $path }` non è un file di risultati di `pilha grade`
    .help = i risultati di una parte sono nel file indicato da `--results`, altrimenti in uno che finisce con `.results.jsonl`
results-unfinished = l'esecuzione che ha scritto `{ $path }` non è terminata
    .help = ripeti il comando, e riprenderà da dove si è fermata
results-unlike = `{ $path }` proviene da una suite, una classe o un numero di parti diversi dagli altri
results-repeated = `{ $path }` ripete la parte { $shard }
results-missing = manca la parte { $shard }
report-title = Voti: { $name }
report-most-failed = Test falliti più spesso
report-none-failed = Nessuno ha fallito un test.
report-class = La classe
report-students = Ogni studente
report-submission = Consegna
report-score = Punteggio

## Fuzzing

fuzz-start = Seme: { $seed }
fuzz-no-preset = Senza `--preset`, i programmi hanno solo ciò che è comune a tutti gli anni (`{ $preset }`).
fuzz-nothing = Nessuna differenza trovata. Programmi provati: { $count }.
fuzz-bugs = Difetti distinti trovati: { $bugs }. Programmi provati: { $count }. Un difetto può nasconderne un altro, quindi cerca di nuovo dopo averli corretti.
fuzz-too-many-limits = La ricerca è finita prima, perché { $count } programmi hanno raggiunto un limite.
fuzz-shrinking = riduzione
fuzz-cut-short = La riduzione è stata interrotta, quindi può esistere un programma più piccolo.
fuzz-found = Il programma { $number } del seme { $seed } fallisce. Ridotto, è:
fuzz-input = Il suo input:
fuzz-must-fault = Deve fermarsi con l'errore `{ $code }`.
fuzz-constructs = I suoi costrutti sono `{ $names }`. `--without` esclude quelli non ancora implementati.
fuzz-saved = Salvato come `{ $path }`. Per ripeterlo, passa la sua cartella a `pilha test` con `{ $flags }` e il tuo comando.
fuzz-unknown-construct = non c'è nessun `{ $text }` da escludere
    .help = scegli tra { $names }
fuzz-no-programs = con ciò che resta non si può generare un programma per questa macchina
    .help = escludi meno con `--without`, oppure scrivi una suite per `pilha test`
