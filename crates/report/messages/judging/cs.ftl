## --help

option-checker = Vlastní posouzení výstupu: příkaz, který dostane vstup, očekávaný výstup a výstup studenta
option-fault-status = Kód, kterým virtuální stroj hlásí chybu: nonzero nebo any
option-line-ends = Konce řádků v kopii testu: lf nebo crlf
option-folder = Spustit příkaz v této složce kopie řešení, například .
option-reads = Pevná cesta, z níž příkaz čte program
option-writes = Pevná cesta, kam překladač zapisuje přeložený program

## A suite's commands

expected-command = musí to být příkaz v uvozovkách
expected-inner-path = musí to být relativní cesta bez `..`, například "test/program.mj"
expected-submission-table = napište nadpis jako `[submissions."JMÉNO"]` a pod něj nastavení jako `build = "make vm"`
suite-two-commands = `compiler` a `vm` nelze nastavit zároveň
suite-build-for-test = `build` běží jednou pro všechny testy, takže patří na začátek souboru
suite-commands-ignored = příkazy v `{ $path }` se ignorují, protože ten soubor může být studentův
    .help = dejte je do pilha.toml uvnitř složky sady
suite-unknown-submission = řešení `{ $text }` neexistuje
    .label = ignorováno
tests-run-by-pilha = Netestuje se žádný překladač ani virtuální stroj: programy spouští pilha.
role-checker = posuzovací program
checker-failed = váš posuzovací program nerozhodl o `{ $name }`
    .help = musí skončit s 0, když výstup přijímá, a s 1, když ho odmítá
foreign-line = > { $quote }

## Why a test fails

checker-rejects = posuzovací program sady výstup odmítá
checker-says = hlásí:
foreign-output-was = výstup byl:
foreign-remarks = dále se vypsalo:
reason-crlf = řádek `#!` končí CRLF, jak ho ukládají Windows, a musí končit LF
executable-none = není co spustit. Složka obsahuje: { $names }
executable-several = spustit lze více programů: { $names }
submission-lacks = `{ $path }` chybí. Složka obsahuje: { $names }
fixed-path-taken = v pracovní složce nelze vytvořit soubor `{ $path }`
vm-went-on = virtuální stroj pokračoval tam, kde měl skončit chybou
vm-said-nothing = virtuální stroj měl ohlásit chybu, ale skončil s kódem 0 a bez zprávy
values-wrong = hodnota č. { $number } je { $actual }, ale má být { $expected }
values-position = hodnota č. { $number } je správná, ale její řádek neuvádí její pozici { $expected }
values-missing = vypisuje se příliš málo hodnot: { $count } místo { $most }
values-extra = vypisuje se příliš mnoho hodnot: { $count } místo { $most }
values-none = (nic)
listing-differs = výpis se liší v instrukci č. { $number }
layout-learnt = Hodnoty se čtou z řádků jako { $quote }.
layout-of-listing = Instrukce se čtou z řádků jako { $quote }.
layout-unknown = Formát výstupu se nepodařilo zjistit, takže se porovnává každé vypsané číslo.
