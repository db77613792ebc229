## Mistakes in a description

described-too-large = popis smí mít nejvýše { $limit } KiB
described-no-version = popis začíná řádkem `version 1`
    .help = `pilha machine show mepa` vypíše popis ke zkopírování
described-other-version = tento pilha čte popisy verze 1, ne { $text }
described-expected = očekává se { $wanted }, ale je tu `{ $text }`
described-expected-more = očekává se { $wanted }, ale řádek končí
    .label = za tímto
described-unknown-declaration = žádná deklarace nezačíná `{ $text }`
    .help = řádek, který patří k deklaraci nad ním, odsaďte
described-unknown-sign = `{ $text }` není znak jazyka popisů
    .help = text je ve dvojitých uvozovkách, komentář začíná `#` a `mod`, `and`, `or` a `not` se píší slovy
described-unknown-escape = escape sekvence `{ $text }` neexistuje
    .help = existují `\n`, `\t`, `\"` a pro zpětné lomítko `\\`
described-indented = `{ $text }` začíná deklaraci, ale je odsazeno
    .help = přesuňte je na začátek řádku
described-starts-comment = `{ $text }` začíná ve výpisech tohoto stroje komentář, a proto zde stát nemůže
    .help = zvolte jinou značku komentáře deklarací `comment`
described-one-of = { $count ->
        [one] { $names }
       *[other] jedno z { $names }
    }
described-a-name = jméno
described-a-number = číslo
described-a-string = text ve dvojitých uvozovkách
described-a-value = hodnota
described-a-statement = příkaz
described-the-end = konec řádku
described-lacks = popis nemá deklaraci `{ $text }`
described-needs = `{ $text }` vyžaduje deklaraci `{ $declaration }`
described-twice = `{ $text }` je deklarováno dvakrát
described-also-declared = deklarováno také zde
described-undeclared = `{ $text }` není deklarováno
    .help = jméno je operand, registr, paměť, konstanta, `define` nebo lokální hodnota nastavená výše pomocí `:=`
described-reserved = `{ $text }` je slovo jazyka a nemůže být jménem
described-bad-name = jméno `{ $text }` smí mít jen malá písmena, číslice a spojovníky
described-bad-word = `{ $text }` je prázdné nebo obsahuje znak, který sem nepatří
described-not-constant = `{ $text }` není konstanta
described-not-register = `{ $text }` není registr
described-not-memory = `{ $text }` není paměť
described-is-the-stack = `{ $text }` už patří zásobníku
described-stack-outside = s počáteční hodnotou `{ $text }` začíná zásobník mimo svou paměť
    .help = zásobník roste nahoru; má-li začínat buňkou 0, potřebuje `top` hodnotu -1 a `free` hodnotu 0
described-too-many = `{ $text }` překračuje mez, která je { $limit }
described-too-many-operands = instrukce smí mít nejvýše { $limit } operandy
described-too-many-paths = skrz `{ $text }` vede více než { $limit } cest
    .help = každé další `if` počet cest násobí, kdežto `elif` přidá jen jednu
described-too-deep = bloky, operátory a rutiny jsou zde vnořeny hlouběji než { $limit } úrovní
described-unclosed = toto `{ $text }` nemá `end`
described-recursion = `{ $text }` používá samo sebe
    .help = opakujte pomocí `for` nebo `while`
described-broken-routine = `{ $text }` má vlastní chybu
described-argument-count = počet parametrů `{ $text }`: { $expected }; zadaných argumentů: { $given }
described-no-result = `{ $text }` nedává hodnotu
    .help = nastavte ji pomocí `result := …`
described-chained = porovnání nelze řetězit
    .help = napište `a < b and b < c`
described-real-division = `/` dává reálné číslo a tento stroj žádná nemá
    .help = celá čísla dělte pomocí `div`
described-unknown-fault = chyba `{ $text }` neexistuje
    .help = chyby jsou { $names }
described-bad-form = takto instrukci zapsat nelze
    .help = začněte názvem instrukce, jméno každého operandu dejte do složených závorek a operandy oddělte mezerami, čárkami, závorkami nebo oddělovači výpisu
described-unknown-kind = druh operandu `{ $text }` neexistuje
    .help = použijte `int`, `label`, `label from here`, `label from next`, `new label`, `level`, `real`, `string`, `bool`, rozsah jako `0..7` nebo seznam deklarovaný pomocí `names`
described-lacks-numbers = `{ $text }` potřebuje za `=` svá čísla, mezi nimiž je každý operand jednou
    .help = soubor čísel nemůže obsahovat řetězec
described-bad-widths = pole `{ $text }` netvoří celé bajty nebo se číslo nevejde do svého pole
    .help = v souboru little-endian má každé pole celé bajty
described-same-numbers = čísla `{ $text }` už znamenají `{ $other }`
    .help = ze dvou překrývajících se instrukcí uveďte dříve tu, která má více pevných čísel

## Programs

described-dialect-guessed = soubor neuvádí svůj dialekt; `{ $dialect }` je odhad
    .help = `check` v něm nachází nejméně; zvolte jej nebo jiný pomocí `-m { $machine }:{ $dialect }`
described-dialect-tied = soubor neuvádí svůj dialekt; `{ $dialect }` je odhad a stejně dobře vyhovují: { $others }
    .help = výsledek na tom může záviset; zvolte jeden pomocí `-m { $machine }:{ $dialect }`
described-other-form = `{ $text }` sem nepatří
    .help = instrukce se píše `{ $form }`
described-other-name = očekává se jedno z { $names }, ale je tu `{ $text }`
described-other-numbers = řádek znamená čísla `{ $numbers }`, která nejsou žádnou instrukcí `{ $text }` tohoto stroje
    .help = výpis může být pro jiný dialekt
described-does-not-fit = operand se nevejde do svého pole v souborech stroje
described-code-full = kód má místo jen pro { $limit } instrukcí
described-bad-header = soubor nezačíná jako soubory tohoto stroje
described-cut-file = instrukce má { $size } B a { $count } B souboru není jejich násobek
described-uneven-line = počet čísel instrukce je { $size }, ale zde je jich { $count }
described-wrong-count = počet uvádí { $text }, ale čísel za ním je { $actual }
    .help = načtena byla všechna

## Faults

described-space-memory = paměť
described-space-registers = sada registrů
described-bad-address = `{ $instruction }` používá adresu { $address }, která neexistuje
    .label = adresy jsou 0 až { $last }
described-bad-register = `{ $instruction }` používá registr { $address }, který neexistuje
described-overflow = `{ $instruction }` přeteče 32 bitů
    .label = operandy jsou { $left } a { $right }
described-wrong-type = `{ $instruction }` nemůže použít tuto hodnotu: { $value-typed }
described-unknown-instruction = čísla na tomto místě nejsou instrukcí tohoto stroje
    .help = soubor může být pro jiný dialekt nebo skok mohl vést dovnitř instrukce
described-endless = `{ $instruction }` neskončila ani po { $limit } příkazech svého popisu
    .help = počet může být příliš velký nebo vazby vedou v kruhu
described-requires = `{ $instruction }` vyžaduje `{ $text }`, což neplatí
described-fault = `{ $instruction }` nemůže pokračovat: { $text }
described-strings-full = pro tento řetězec není místo: jeden smí mít { $longest } KiB a všechny za jeden běh { $limit } MiB
described-no-character = řetězec `{ $text }` nemá znak na pozici { $index }
    .help = pozice se počítají od 0
described-no-integer = řetězec `{ $text }` není celé číslo
described-no-real = řetězec `{ $text }` není reálné číslo
described-bad-input-truth = na vstupu se očekává `true` nebo `false`, ale přečteno bylo `{ $text }`

## The debugger's sentences

described-next-returns = Vrátí se na { $target }.
described-next-stays = Neskočí.
described-next-goes-on = Pokračuje a žádnou buňku nezmění.
described-next-writes = Zapíše { $cells }.

## Commands

described-in-file = { $path }, řádek { $line }: { $mistake }
    .help = `pilha machine check { $path }` ukáže každou chybu popisu na jejím místě
described-not-text = popis je prostý text a tento soubor jím není
described-no-description = vestavěný popis `{ $text }` neexistuje
    .help = existují { $names }; jméno souboru musí končit na `.machine`
described-example-invalid = tento příklad není programem pro `{ $machine }`: { $mistake }
described-example-fails = na `{ $machine }` tento příklad vypíše { $printed } a skončí jako `{ $ending }`
    .label = má vypsat { $wanted } a skončit jako `{ $expected }`
    .help = běh provedl `{ $engine }`
described-no-fuzz = `fuzz` obměňuje příklady z popisu a `{ $machine }` nemá žádný použitelný
    .help = přidejte `example`, který něco vypíše a skončí
described-summary = { $machine }: instrukcí: { $instructions }; příkladů, které projdou všemi způsoby běhu: { $passed } z { $examples }
described-no-example = v žádném příkladu: { $names }
described-unused-translations = přeloženo, ale v popisu chybí: { $names }
described-on = zapnuto: { $what }
described-off = vypnuto: { $what }, protože popis nemá `{ $declaration }`
described-off-for-frame = vypnuto: { $what }, protože je potřeba `base`, kterou nastavuje volání a pod níž není žádný odkaz
described-analysis-jumps = kontroly skoků a nedosažitelného kódu
described-analysis-stack = kontroly hloubky zásobníku
described-analysis-variables = kontroly proměnných
described-analysis-calls = výpis volání, rámce a kontroly volání
described-analysis-links = kontroly vazeb a úrovní
described-handout-state = Stav
described-handout-instructions = Instrukce
described-handout-columns = Instrukce | Čísla | Zásobník | Účinek | Význam
described-handout-examples = Příklady
command-machine = Zkontroluje popis stroje, vypíše vestavěný popis nebo z něj vytvoří podklady
argument-machine-action = `check` spustí příklady, `show` popis vypíše, `handout` jej zapíše jako Markdown
argument-description = SOUBOR.machine nebo jméno vestavěného popisu, případně s `:DIALEKT`
