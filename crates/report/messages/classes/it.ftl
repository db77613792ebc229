## --help

option-worksheet = Scrivi come foglio una copia di questo foglio di valutazione offline di Moodle, con i voti inseriti
option-roster = Scrivi come foglio una copia di questo elenco CSV degli studenti, con una colonna dei punteggi
usage-two-rosters = `--worksheet` e `--roster` non si possono usare insieme

## The trial

role-wrapper = il wrapper
wrap-fails = il comando di `--wrap` non supera una prova, quindi nessuno viene valutato
    .help = deve poter eseguire la shell di sistema e lasciarle vedere { "{scratch}" } nello stesso percorso
wrap-hides = `{ $path }` non si trova dall'interno del comando di `--wrap`
    .help = rendilo visibile lì nello stesso percorso, come fa `--ro-bind` di bubblewrap
scratch-full = non c'è spazio per lavorare in `{ $path }`: { $reason }
    .help = libera spazio, o indica un'altra cartella in TMPDIR (TMP su Windows)

## Deliveries

class-no-zip = `{ $path }` non è né una cartella né uno zip leggibile
class-loose-file = `{ $path }` non è nella cartella di nessuno studente, quindi non viene valutato
suite-doubtful-submission = più consegne si chiamano `{ $text }`
    .help = scrivi il nome intero, come è nel foglio
archive-damaged = l'archivio `{ $path }` è danneggiato
archive-encrypted = l'archivio `{ $path }` è cifrato
archive-unknown = l'archivio `{ $path }` è di un tipo che pilha non sa estrarre. Legge zip comuni, tar e tar.gz
archive-too-deep = l'archivio `{ $path }` ha troppi livelli annidati
archive-too-large = l'archivio `{ $path }` si espande oltre { $limit } MiB
archive-too-many = l'archivio `{ $path }` contiene più di { $limit } file
archive-leaves = l'archivio `{ $path }` ha un percorso che esce dalla sua cartella: { $quote }
submission-empty = non è stato consegnato nulla da compilare o eseguire. La cartella contiene: { $names }
submission-several = ci sono più progetti. Indicane uno con `project` tra le eccezioni di questo studente: { $names }
submission-unpacked = `{ $path }` è stato estratto.
submission-below = Il progetto è in `{ $path }`.
submission-late = La consegna è in ritardo.

## Marks

class-zero = Nessun punto per { $name }: { $quote }
class-alike = Molti falliscono allo stesso modo ({ $count } su { $most }), quindi controlla la suite e i comandi. Per esempio: { $quote }
class-nobody-passes = Nessuno supera questi test, quindi controllali: { $names }
report-causes = Fallimenti per causa
report-cause = Studenti: { $count }. Test: { $tests }.
roster-unreadable = `{ $path }` non è una tabella CSV con un'intestazione e una riga per ogni studente
worksheet-foreign = `{ $path }` non è un foglio di valutazione di Moodle, con partecipanti e voto massimo
    .help = il compito deve essere valutato in punti. Per un altro elenco di studenti, usa `--roster`
roster-lacks = `{ $name }` non ha una riga in `{ $path }`, quindi quel voto non è nel foglio
roster-doubtful = `{ $name }` non ha una riga tutta sua in `{ $path }`, quindi quel voto non è nel foglio
    .help = corrispondono più righe o consegne. Metti il nome intero della consegna in una cella della riga giusta
