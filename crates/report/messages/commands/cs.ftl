## --help

about = Spouští a vysvětluje programy pro virtuální stroje, na kterých se na univerzitách učí překladače
heading-usage = Použití
    .OPTIONS = VOLBY
    .COMMAND = PŘÍKAZ
    .CMD = PŘÍKAZ
    .FILE = SOUBOR
    .OUT = VÝSTUP
    .DIR = SLOŽKA
    .NAME = NÁZEV
    .DIALECT = DIALEKT
    .LANG = JAZYK
    .LANGUAGE = JAZYK
    .WORD = SLOVO
    .DESCRIPTION = POPIS
    .SHELL = SHELL
    .FORMAT = FORMÁT
    .LEVEL = ÚROVEŇ
    .ENGINE = JÁDRO
    .SECONDS = SEKUNDY
    .BYTES = BAJTY
    .MIB = MIB
    .CELLS = BUŇKY
    .LINE = ŘÁDEK
    .COLUMN = SLOUPEC
    .METHOD = METODA
    .STATUS = KÓD
    .ENDS = KONCE
    .SUITE = SADA
    .SUBMISSIONS = ŘEŠENÍ
    .RESULTS = VÝSLEDKY
heading-commands = Příkazy
heading-arguments = Argumenty
heading-options = Volby
command-run = Spustí objektový soubor, výpis nebo program v assembleru, uPortugolu, uC, MicroJavě či PL/0
command-list = Vypíše program ve formátu jeho předmětu, s případným zdrojovým textem nad kódem
command-build = Přeloží assembler nebo zdrojový text na soubor, který načte školní VM
command-machines = Vypíše stroje a jejich dialekty
command-completions = Vypíše skript pro doplňování v shellu
command-manual = Vypíše manuálovou stránku pro `man`
command-help = Vypíše nápovědu k příkazu
argument-file = Program, nebo - pro standardní vstup
argument-shell = bash, elvish, fish, powershell nebo zsh
argument-command = Příkaz, který se má popsat
option-help = Vypíše tuto nápovědu
option-version = Vypíše verzi
option-lang = Jazyk zpráv: en, pt, it nebo cs (výchozí: podle systému)
option-machine = Stroj a jeho dialekt
option-preset = Rok a úroveň zdrojového textu v jazyce MicroJava, například `etf-2025-b`
option-explained-machine = Jen tento stroj (výchozí: všechny)
option-engine = auto, interp nebo jit; liší se jen rychlostí (výchozí: auto)
option-max-steps = Zastaví po tomto počtu instrukcí
option-timeout = Zastaví po této době
option-max-output = Zastaví po tomto množství výstupu
option-stack-size = Velikost zásobníku (výchozí: daná strojem, pokud ji určuje, jinak 1048576)
option-heap-size = Velikost haldy (výchozí: daná strojem, pokud ji určuje, jinak 16777216)
option-course-limits = Zastaví tam, kde by školnímu VM došla paměť
option-input = Čte vstup programu z tohoto souboru (výchozí: standardní vstup)
option-trace = Vypisuje každý krok a jeho účinek na chybový výstup
option-stats = Vypíše počty a nejvyšší využití paměti na chybový výstup
option-print-stores = PL/0: vypisuje každou hodnotu, kterou některá instrukce uloží
option-report = Zapíše výsledek do tohoto souboru jako JSON
option-labels = Vypíše assembler s návěštími, který se přeloží zpět na stejný program
option-output = Výstupní soubor, nebo - pro standardní výstup (výchozí: SOUBOR s příponou daného stroje)
heading-common-options = Volby všech příkazů
heading-exit-codes = Návratové kódy
exit-finished = Program doběhl, nebo příkaz uspěl
exit-fault = Program selhal, `check` našel chybu, nebo test neprošel
exit-invalid = Program nebo příkazový řádek je neplatný
exit-limit = Program narazil na limit kroků, času nebo výstupu
machines-default = (výchozí)
heading-examples = Příklady
help-settings = Výchozí hodnoty může změnit pilha.toml ve složce programů nebo nad ní.
help-default = { $help } (výchozí: { $value })
default-tolerance = žádná
default-no-limit = bez omezení
default-machine = podle pilha.toml, jinak podle souboru
default-preset = podle pilha.toml, jinak konstrukce všech ročníků
default-line-ends = beze změny
default-why-compare = exact, ale se samotným --source nemusí na mezerách záležet
default-fuzz-rule = co se hodí k jazyku nebo stroji
default-fuzz-machine = podle pilha.toml, jinak podle jazyka
default-fuzz-preset = podle pilha.toml, jinak to, co mají všechny ročníky společné

## The captions of the examples in --help, each short enough for one line

example-run = Spusťte soubor, který zapsal váš překladač
example-run-trace = Sledujte nejvýše 1000 kroků, se vstupem ze souboru
example-list = Prohlédněte si instrukce v objektovém souboru
example-list-labels = Uložte je jako assembler, který lze upravit a spustit
example-build = Přeložte program pilhou a srovnejte ho s výstupem svého překladače
example-check = Hledejte chyby v kódu ze svého překladače
example-why = Zjistěte, proč se výstup liší od správného, který je v prog.ans
example-why-source = Totéž, jen správný výstup se získá ze zdrojového textu
example-explain = Co dělá instrukce v jednom dialektu
example-explain-code = Co znamená kód v hlášení
example-debug = Spusťte ladicí program; jeho příkazy v něm vypíše `help`
example-dap = Příkaz do nastavení editoru; spouští ho editor sám
example-test = Otestujte svůj překladač na programech ve složce `suite`
example-test-vm = Otestujte svůj virtuální stroj na týchž programech, přeložených pilhou
example-grade = Vypište hodnocení pro `class`, kde má každý student svou složku
example-merge = Spojte soubory z `grade --shard I/2 --results part-I.jsonl`
example-fuzz = Vyzkoušejte svůj překladač uPortugolu na 20 vygenerovaných programech
example-machines = Zobrazte názvy, které přijímá `-m`
example-machine-show = Začněte vlastní stroj od kopie stroje CVM
example-machine-check = Po každé změně ho zkontrolujte
example-completions = Zapište skript, který pak načte `source pilha.bash`
example-manual = Zapište stránku, kterou pak zobrazí `man ./pilha.1`
example-help = Zobrazte volby a příklady jednoho příkazu

## A wrong command line

usage-unknown = neočekávaný argument `{ $text }`
usage-unknown-command = příkaz `{ $text }` neexistuje
usage-missing = chybí argument { $argument }
usage-missing-value = { $argument } vyžaduje hodnotu
usage-bad-value = `{ $text }` není platná hodnota pro { $argument }
usage-conflict = `{ $argument }` a `{ $text }` nelze zadat zároveň
usage-other = v příkazovém řádku je chyba poblíž `{ $text }`
usage-see-help = `--help` ukáže příkazy a jejich volby
expected-one-of = vyberte jednu z možností { $names }
expected-count = musí to být celé číslo, 0 nebo větší
expected-cells = musí to být celý počet buněk od 1 do { $most }
expected-seconds = musí to být počet sekund větší než 0, například 2 nebo 0.5
expected-truth = musí to být `true` nebo `false`
expected-quoted-machine = musí to být název stroje v uvozovkách, například "pl0:web"
expected-quoted-preset = napište předvolbu v uvozovkách, například `"etf-2025-b"`

## Files

cannot-read = nelze číst `{ $path }`: { $reason }
cannot-write = nelze zapsat `{ $path }`: { $reason }
reason-not-found = takový soubor ani složka neexistuje
reason-permission = přístup byl odepřen
reason-folder = je to složka
reason-full = disk je plný
standard-input = standardní vstup
standard-output = standardní výstup
would-overwrite = soubor `{ $path }` tento příkaz čte, a proto nebyl přepsán
    .help = zadejte jiný soubor pomocí `{ $flag }`
output-needs-name = program ze standardního vstupu nemá název, podle kterého by se pojmenoval výsledek
    .help = zadejte soubor pomocí `-o`, nebo použijte `-o -` pro standardní výstup

## pilha.toml

settings-repeated = `{ $text }` je v tomto souboru dvakrát
    .help = TOML dovoluje každý klíč a každé záhlaví jen jednou, proto je slučte
bad-settings = tento soubor není platný TOML
    .label = odtud ho nelze přečíst
    .help = každý řádek má tvar `klíč = hodnota` a text patří do uvozovek: `machine = "pl0:web"`
bad-setting = `{ $text }` má chybnou hodnotu
    .label = tato hodnota
unknown-setting = nastavení `{ $text }` neexistuje
    .label = ignorováno
    .help = nastavit lze { $names }
machine-set-by = stroj je nastaven v `{ $path }`
