## --help

command-debug = Krokuje program dopředu i pozpátku
command-dap = Ladí pro editor protokolem Debug Adapter Protocol na standardním vstupu a výstupu

## The terminal

debugger-welcome = `help` vypíše příkazy. Enter opakuje pohyb, Tab doplňuje a Ctrl-C pozastaví běh.
debugger-reloaded = Soubor `{ $path }` se změnil, a proto byl načten znovu.
debugger-not-reloaded = soubor `{ $path }` se změnil a už nejde načíst, takže se nic nespustilo
debugger-breakpoint-dropped = zarážka { $number } byla smazána: { $reason }
debugger-go-back = Běh lze vrátit: zkuste `last-write top`, `reverse-step` nebo `backtrace`.
debugger-input = vstup
debugger-step = krok { $step }
debugger-step-of = krok { $step } z { $furthest }
debugger-in-function = { $text }, { $place }
debugger-line-and-address = řádek { $line }, adresa { $address }
debugger-address = adresa { $address }
debugger-code = kód
debugger-stack = zásobník, shora
debugger-frame = rámec
debugger-globals = globální
debugger-registers = registry
debugger-read = poslední krok četl
debugger-wrote = poslední krok zapsal
debugger-breakpoint-at = Zarážka { $number }: { $place }
debugger-watchpoint-on = Sledování { $number }: { $name }
debugger-nothing = Není co zobrazit.
debugger-unknown-command = `{ $text }` není mezi příkazy, které vypíše `help`
debugger-unknown-topic = `{ $text }` není mezi tématy, která vypíše `help info`
debugger-ambiguous = `{ $text }` může být cokoli z: { $names }
debugger-usage = tento příkaz se píše `{ $form }`
debugger-no-such-frame = takový rámec neexistuje; rámce vypíše `backtrace`

## help

help-step = Další řádek, se vstupem do volání
help-next = Další řádek, bez vstupu do volání
help-stepi = Provede jednu instrukci
help-nexti = Provede jednu instrukci nebo celé volání
help-finish = Běží do návratu z této funkce
help-continue = Běží k zarážce, k chybě nebo do konce
help-reverse = `{ $forward }`, ale pozpátku
help-reverse-finish = Vrátí se k volání této funkce
help-goto = Přejde do stavu po N krocích
help-last-write = Vrátí se k instrukci, která hodnotu zapsala
help-run = Začne znovu s novým vstupem a pokračuje
help-start = Začne znovu a zastaví se na prvním řádku
help-break = Zastaví, kdykoli sem běh dojde
help-watch = Zastaví, kdykoli se tato hodnota změní
help-condition = Změní nebo zruší podmínku zarážky
help-delete = Smaže tyto zarážky, nebo všechny
help-print = Zobrazí hodnotu
help-backtrace = Zobrazí probíhající volání
help-frame = Vybere rámec, o jehož proměnné jde
help-up = Vybere rámec volajícího
help-down = Vybere rámec volaného
help-list = Zobrazí řádky souboru
help-disassemble = Zobrazí instrukce
help-info = Zobrazí celou jednu část stavu
help-view = Znovu vykreslí stav
help-help = Popíše příkazy
help-quit = Ukončí ladění
help-legend-place = řádek (12), adresa (*12), funkce nebo návěští
help-legend-cell = proměnná, v[i], top, top[1], local[0], stack[3], heap[3], R1
help-legend-expression = buňky, registry, steps a čísla s operátory + - * / % == != < > && || !
help-legend-topic = { $names }

## The editor

dap-locals = Lokální
dap-globals = Globální
dap-stack = Zásobník
dap-heap = Halda
dap-registers = Registry
dap-step = Tento krok
dap-next = další instrukce
dap-output = výstup
dap-type-input = Program čeká na vstup. Napište řádek do konzole ladění.
dap-bad-header = zpráva nemá platnou hlavičku Content-Length
dap-malformed = požadavek má chybný tvar: { $reason }
dap-no-command = požadavek neuvádí žádný příkaz
dap-unknown-request = požadavek `{ $text }` není podporován
dap-paths-only = soubory se musí zadávat cestou, ne pomocí URI
dap-not-launched = nebyl spuštěn žádný program
dap-not-a-file = `{ $path }` není soubor
dap-not-debugging = program běží bez ladění
dap-other-file = tento soubor není laděný program
dap-bad-reference = `{ $text }` není adresa
dap-writes-only = sledovat lze jen zápisy
dap-too-many-variables = následují další; najednou se jich posílá nejvýše { $most }
dap-too-many-rows = najednou lze žádat nejvýše { $most } instrukcí
dap-running = program běží; nejprve ho pozastavte
dap-no-fault = program není zastaven na chybě
dap-stale-reference = takový rámec ani proměnná v tomto kroku neexistuje
