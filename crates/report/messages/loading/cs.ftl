level-error = chyba
level-warning = varování
level-note = poznámka
level-help = rada
at-address = adresa { $address }
listing-of = toto je adresa { $address } ve výpisu souboru `{ $path }`
did-you-mean = nemysleli jste `{ $name }`?
more-findings = { $count ->
        [one] jedna další chyba není zobrazena
        [few] { $count } další chyby nejsou zobrazeny
       *[other] { $count } dalších chyb není zobrazeno
    }

## Recognising a file

file-too-large = soubor překračuje limit { $limit } MiB
empty-program = soubor neobsahuje žádné instrukce
    .help = zkontrolujte, zda překladač zapsal výstup a zavřel soubor
not-a-program = tento binární soubor není programem pro žádný stroj
    .help = začíná bajty { $start }, které neoznačují žádný objektový soubor, a na řádku { $line } je bajt { $byte }, který se v textu nevyskytuje
not-plain-text = tento soubor není prostý text: má formát { $format }
    .help = uložte program jako prostý text v UTF-8, nebo tabulku jako CSV
unknown-format = tento soubor není programem pro žádný stroj
    .help = zadejte stroj pomocí `-m` ({ $names }) a uvidíte, co je na kterém řádku špatně
source-with-listing = tento text obsahuje zdrojový kód v { $language } i výpis pro `{ $machine }`
    .label = zde začíná zdrojový kód
    .help = uložte do souboru jen zdrojový kód bez nadpisů; `pilha run` ho spustí a `pilha list` ukáže jeho výpis
source-above-listing = tento text obsahuje zdrojový kód v { $language } i výpis pro `{ $machine }` a použije se jen výpis
    .help = chcete-li spustit zdrojový kód, uložte ho do samostatného souboru
listing-starts-here = instrukce výpisu
table-columns = soubor je tabulka o { $count } sloupcích; výpis má adresu, instrukci a její operandy, v tomto pořadí, bez dalších sloupců a s čísly zapsanými jen číslicemi
unknown-machine = stroj `{ $text }` neexistuje
    .help = vyberte jednu z možností { $names }
wrong-machine = toto je objektový soubor pro `{ $actual }`, ale nastaven je stroj `{ $chosen }`
    .help = použijte `-m { $actual }`
looks-like-other-machine = soubor byl načten pro `{ $chosen }`, ale vypadá jako program pro `{ $actual }`

## Mistakes in a listing or in assembly

unknown-mnemonic = instrukce `{ $text }` neexistuje
    .label = neznámá instrukce
unexpected-text = neočekávaný text `{ $text }`
    .label = zde nemůže být instrukce ani operand
missing-operand = u `{ $text }` chybí operand
    .label = správný tvar je `{ $form }`
expected-integer = očekává se celé číslo, ale je zde `{ $text }`
    .label = není celé číslo
expected-real = očekává se číslo, ale je zde `{ $text }`
    .label = není číslo, nebo je příliš velké
number-out-of-range = číslo { $text } je zde mimo rozsah
    .label = musí být od { $least } do { $most }
missing-label = návěští `{ $text }` není definováno
    .label = použito zde
    .help = definujte ho před instrukcí, kterou označuje
duplicate-label = návěští `{ $text }` je definováno dvakrát
    .label = zde je definováno znovu
    .help = překladač potřebuje nové návěští pro každé `if` a každý cyklus
first-defined-here = první definice je zde
unpatched-jump = tomuto skoku nebyl doplněn cíl
    .label = stále jen zástupná hodnota
    .help = překladač se musí vrátit a adresu doplnit, jakmile ji zná
wrong-address = tento řádek uvádí adresu { $given }, ale leží na adrese { $actual }
    .label = má být { $actual }
    .help = výše nejspíš přibyl nebo ubyl řádek, čímž se posunuly i cíle skoků
bad-entry = program začíná na adrese { $address }, kde není žádná instrukce
    .label = začátek je nastaven zde
unclosed-string = tento řetězec není ukončen
    .label = na řádku chybí koncová uvozovka
unclosed-comment = tento komentář není ukončen
    .label = začíná zde
    .help = komentáře se vnořují, takže každé `/*` potřebuje vlastní `*/`
