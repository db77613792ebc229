## --help

command-test = Spustí sadu programů proti překladači nebo virtuálnímu stroji
command-grade = Otestuje každou složku třídy a zapíše hodnocení
command-merge = Spojí výsledky třídy hodnocené po částech
command-fuzz = Hledá malý program, ve kterém překladač nebo virtuální stroj chybuje
argument-suite = Složka programů; NÁZEV.in je vstup a NÁZEV.ans nebo NÁZEV.out očekávaný výstup
argument-submissions = Složka, v níž má každý student svou složku nebo archiv, nebo zip z Moodlu či Canvasu
argument-parts = Soubory s výsledky všech částí
option-compiler = Překladač: příkaz, který přeloží { "{source}" } do { "{output}" } nebo na standardní výstup
option-vm = Virtuální stroj: příkaz, který spustí { "{program}" }
option-build = Příkaz, který se nejdřív spustí ve složce studenta, { "{submission}" }
option-wrap = Příkaz, který se vloží před každý cizí příkaz, například sandbox
option-submission = Složka, kterou zastupuje { "{submission}" } (výchozí: aktuální)
option-results-format = text, json, junit, tap, tap13, gradescope nebo vpl (výchozí: text)
option-results-output = Výstupní soubor (výchozí: standardní výstup)
option-show-hidden = Uvede také, proč selhaly skryté testy
option-compare = Jak porovnávat výstup: exact, tokens, nonblank, numbers, values nebo variables
option-tolerance = O kolik se smí reálné číslo lišit od očekávaného, například 0.0001
option-max-memory = Zastaví cizí příkaz, který zabere více paměti (výchozí: 1024)
option-build-timeout = Zastaví sestavení po této době (výchozí: 10, nebo --timeout, je-li větší)
option-jobs = Kolik příkazů spouštět najednou (výchozí: jeden na procesor)
option-shard = Zpracuje jen část I z N, počítáno od 1 (výchozí: 1/1)
option-csv = Zapíše tabulku hodnocení do tohoto souboru (výchozí: standardní výstup)
option-semicolons = Zapíše tabulku se středníky a desetinnými čárkami, jak to čeká český Excel
option-html = Zapíše zprávu o třídě do tohoto souboru
option-results = Uchová výsledky v tomto souboru, pro navázání a pro `merge` (výchozí: vedle tabulky, do konce hodnocení)
option-fresh = Nenaváže na přerušené hodnocení
option-source-language = Jazyk, který překladač čte: uc, up, mj nebo pl0
option-seed = Stejné semínko dává stejné programy (výchozí: náhodné)
option-count = Kolik programů vyzkoušet (výchozí: 1000)
option-findings = Složka pro nalezený program (výchozí: findings)
option-keep-going = Vyzkouší všechny programy a každou odlišnou chybu ohlásí jednou
option-without = Konstrukce nebo instrukce, které se mají vynechat, například switch,for

## A wrong command line

usage-two-candidates = `--compiler` a `--vm` nelze zadat zároveň
    .help = otestujte překladač v jednom běhu a virtuální stroj v druhém
usage-nothing-tested = `{ $flag }` potřebuje `--compiler` nebo `--vm`
    .help = bez nich spustí sadu sama pilha a z práce studenta se neotestuje nic
usage-no-candidate = `grade` potřebuje `--compiler` nebo `--vm`
    .help = například: --compiler "{ "{submission}" }/cc { "{source}" } { "{output}" }"
usage-fuzz = `fuzz` potřebuje buď `--language` a `--compiler`, nebo `-m` a `--vm`
usage-same-output = dva výstupy by šly do `{ $path }`
    .help = zadejte jiný soubor pomocí `{ $flag }`
expected-shard = musí to být část a počet, například od 1/4 do 4/4
expected-jobs = musí to být celé číslo od 1 do { $most }
expected-tolerance = musí to být číslo od 0 do 1, například 0.0001
expected-mebibytes = musí to být celý počet MiB, například 512
expected-weight = musí to být číslo od 0 do { $most }, například 2 nebo 0.5
expected-test-table = napište nadpis jako `[tests.NÁZEV]` a pod něj nastavení jako `weight = 2`
command-empty = příkaz u `{ $flag }` je prázdný
command-quotes = příkaz u `{ $flag }` má neuzavřené uvozovky
command-shell = příkaz u `{ $flag }` obsahuje `{ $text }`, ale spouští se bez shellu
    .help = spusťte ho sami: "sh -c '{ "{submission}" }/cc < { "{source}" } > { "{output}" }'"
command-placeholder = příkaz u `{ $flag }` obsahuje `{ $text }`, což nic nezastupuje
command-not-started = nelze spustit `{ $path }`: { $reason }
    .help = program v aktuální složce se píše `./NÁZEV` a program studenta `{ "{submission}" }/NÁZEV`
command-same-for-all = příkaz neobsahuje `{ "{submission}" }`, takže je pro všechny studenty stejný

## Suites

not-a-folder = `{ $path }` je soubor, ne složka
suite-left-out = Testy vynechané, protože předvolba nemá, co používají: { $count }.
suite-empty = ve složce `{ $path }` není žádný program
suite-file-too-large = `{ $path }` je větší než { $limit } MiB
suite-orphan = `{ $path }` nepatří k žádnému programu
    .help = název musí být název programu s `.in`, `.ans` nebo `.out`
suite-namesake = `{ $path }` se od jiného programu liší jen příponou a každý z nich je test
    .help = jeden odstraňte či přejmenujte, nebo pro něj v pilha.toml nastavte `ignore = true`
suite-not-a-test = `{ $path }` není program, který pilha zná, a nemá očekávaný výstup, takže to není test
    .help = přidejte jeho soubor `.ans`, nebo pro něj v pilha.toml nastavte `ignore = true`
suite-no-answer = `{ $path }` nemá očekávaný výstup a pilha ho nedokáže spustit, aby ho získala
    .help = přidejte jeho soubor `.ans`, nebo pro něj v pilha.toml nastavte `expect = "compile-error"` či `ignore = true`
suite-refusal-assumed = pilha odmítá `{ $path }`, takže ho musí odmítnout i překladač
    .help = je-li to záměr, nastavte pro něj v pilha.toml `expect = "compile-error"`; jinak jeho chyby ukáže `pilha run`
suite-endless = `{ $path }` narazí na limit, i když ho spustí pilha
    .help = zvyšte limit v pilha.toml, nebo test zkraťte
suite-prints-nothing = `{ $path }` nic nevypisuje, takže projde každý kód, který skončí
    .help = nastavte v pilha.toml `print-stores = true` nebo `compare = "variables"`
suite-no-variables = `{ $path }` nemá proměnné k porovnání, takže projde každý kód, který skončí
    .help = `compare = "variables"` je pro programy v PL/0, jejichž hlavní blok má proměnné
suite-variables-of-vm = `{ $path }` porovnává proměnné, které pilha uvnitř cizího VM nevidí
    .help = pro VM, který vypisuje ukládané hodnoty, nastavte raději `print-stores = true`
suite-dialect-assumed = výsledky závisejí na dialektu a předpokládá se `{ $machine }`
    .help = zadejte svůj pomocí `-m`, nebo `machine` v pilha.toml
suite-unknown-test = test `{ $text }` neexistuje
    .label = ignorováno

## Why a test fails

role-build = sestavení
role-compiler = překladač
role-vm = virtuální stroj
foreign-exited = { $who }: konec s kódem { $status }
foreign-crashed = { $who }: pád ({ $signal })
foreign-not-started = { $who } nelze spustit: { $reason }
foreign-time = { $who }: překročen čas { $seconds } s
foreign-output = { $who }: výstup přesáhl { $limit } B
foreign-memory = { $who }: paměť přesáhla { $limit } MiB
foreign-files = { $who }: zapsané soubory přesáhly { $limit } MiB
foreign-stderr = chybový výstup:
foreign-stdout = standardní výstup:
compiler-gave-nothing = překladač nevytvořil žádný program, ani v `{ $path }`, ani na standardním výstupu
compiler-gave-others = zapsal { $text }, ale čte se jen { "{output}" }
compiler-gave-invalid = to, co překladač vytvořil, není platný program
compiler-gave-source = překladač vydal zdrojový text, ne kód pro stroj
program-invalid = program není platný
program-stopped = běh se zastavil s `{ $code }`
check-finds = co v kódu našel `pilha check` (celkem { $count }):
expected-refusal = program obsahuje chybu a měl být odmítnut
expected-fault = běh doběhl, ale měl se zastavit s `{ $expected }`
expected-other-fault = běh se zastavil s `{ $code }`, ale měl se zastavit s `{ $expected }`
expected-vm-error = virtuální stroj skončil s kódem 0, ale měl ohlásit chybu jiným kódem
difference = výstup se liší na řádku { $line }, ve sloupci { $column }
difference-silent = program nic nevypsal
difference-short = výstup končí předčasně, na řádku { $line } očekávaného výstupu
difference-long = výstup pokračuje za očekávaným koncem, na řádku { $line }
difference-expected = očekáváno
difference-actual = vypsáno
difference-end = (konec výstupu)
test-hidden = tento test je skrytý
test-same = totéž co u `{ $name }`
tests-total = Úspěšné testy: { $passed } z { $count }. Body: { $score } z { $most }.
tests-unfinished = Nespuštěné testy: { $count }.

## Classes

class-empty = ve složce `{ $path }` není žádná složka studenta
    .help = dejte každému studentovi složku nebo archiv, nebo zadejte zip z Moodlu či Canvasu
class-twins = dvě složky v `{ $path }` se čtou jako `{ $name }`
class-summary = Odevzdaná řešení: { $count }. Průměr: { $mean } z { $most }. Medián: { $median }.
results-kept = Ohodnoceno: { $done } z { $count }, uloženo v `{ $path }`. Pokračujte spuštěním téhož příkazu.
results-resumed = Navazuje se na `{ $path }`. Již ohodnoceno: { $done } z { $count }.
results-outdated = Sada nebo příkazy se od zápisu `{ $path }` změnily, takže hodnocení začíná znovu.
results-written = Výsledky pro `pilha merge` jsou v `{ $path }`.
results-in-use = do `{ $path }` právě zapisuje jiný běh
    .help = počkejte na něj, nebo zadejte jiný soubor pomocí `--results`
results-foreign = `{ $path }` není soubor s výsledky z `pilha grade`
    .help = výsledky části jsou v souboru zadaném pomocí `--results`, jinak v souboru končícím na `.results.jsonl`
results-unfinished = běh, který zapsal `{ $path }`, neskončil
    .help = spusťte jeho příkaz znovu a naváže tam, kde přestal
results-unlike = `{ $path }` pochází z jiné sady, třídy nebo počtu částí než ostatní
results-repeated = `{ $path }` je znovu část { $shard }
results-missing = chybí část { $shard }
report-title = Hodnocení: { $name }
report-most-failed = Nejčastěji neúspěšné testy
report-none-failed = Nikdo v žádném testu neselhal.
report-class = Třída
report-students = Jednotliví studenti
report-submission = Řešení
report-score = Body

## Fuzzing

fuzz-start = Semínko: { $seed }
fuzz-no-preset = Bez `--preset` mají programy jen to, co je společné všem ročníkům (`{ $preset }`).
fuzz-nothing = Žádný rozdíl nenalezen. Vyzkoušené programy: { $count }.
fuzz-bugs = Nalezené odlišné chyby: { $bugs }. Vyzkoušené programy: { $count }. Jedna chyba může skrývat jinou, proto po opravě hledejte znovu.
fuzz-too-many-limits = Hledání skončilo předčasně, protože { $count } programů narazilo na limit.
fuzz-shrinking = zmenšování
fuzz-cut-short = Zmenšování skončilo předčasně, takže může existovat menší program.
fuzz-found = Program { $number } ze semínka { $seed } selhává. Po zmenšení vypadá takto:
fuzz-input = Jeho vstup:
fuzz-must-fault = Musí skončit chybou `{ $code }`.
fuzz-constructs = Používá konstrukce `{ $names }`. `--without` vynechá to, co ještě není hotové.
fuzz-saved = Uloženo jako `{ $path }`. Zopakujete jej, když jeho složku předáte `pilha test` s `{ $flags }` a svým příkazem.
fuzz-unknown-construct = `{ $text }` nelze vynechat, nic takového tu není
    .help = vyberte z { $names }
fuzz-no-programs = z toho, co zbylo, nelze pro tento stroj vytvořit žádný program
    .help = vynechte pomocí `--without` méně, nebo napište sadu pro `pilha test`
