## Things, as a sentence names them

source-a-symbol = `{ $symbol }`
source-a-name = jméno
source-a-number = číslo
source-a-value = hodnota
source-a-relation = porovnání, například `<`
source-a-statement = příkaz
source-a-declaration = deklarace
source-a-constant = konstanta
source-a-variable = proměnná
source-an-integer-variable = celočíselná proměnná
source-an-integer = celé číslo
source-an-array = pole
source-a-function = funkce
source-a-procedure = procedura

## Words and signs

source-wrong-machine = toto je zdrojový text v jazyce { $language }, který se překládá pro `{ $actual }`, ale nastaven je stroj `{ $chosen }`
    .help = použijte `-m { $actual }`
source-unclosed-comment = tento komentář není uzavřen
    .label = nenásleduje žádné `{ $closer }`
string-spans-lines = tento řetězec zabírá více řádků
    .label = jeho konce řádků se vypíšou
    .help = často to vzniká vložením z PDF; spojte řádky a kde chcete odřádkovat, napište `\n`
source-stray-character = znak `{ $text }` ({ $code }) zde nemůže být
    .label = není součástí jazyka
source-bad-number = `{ $text }` není celé číslo ani jméno
    .help = čísla jsou celá a desítková, součin potřebuje `*` a jméno začíná písmenem
source-single-quotes = text patří do dvojitých uvozovek
    .label = jednoduché uvozovky
    .help = neexistují ani znaky: vypište řetězec jako `"a"` a počítejte s čísly
source-unknown-keyword = `{ $text }` není klíčové slovo jazyka { $language }
    .label = neznámé slovo
source-reserved-word = `{ $text }` je klíčové slovo, a proto nemůže být jménem
    .label = zvolte jiné jméno
source-wrong-symbol = zde se v jazyce { $language } píše `{ $symbol }`, nikoli `{ $text }`
    .label = napište `{ $symbol }`

## Grammar

source-expected = očekává se { $expected }, ale je zde `{ $text }`
    .label = sem patří { $expected }
source-ends-early = očekává se { $expected }, ale soubor končí
    .label = dál už nic není
source-missing = za `{ $text }` chybí `{ $symbol }`
    .label = sem doplňte `{ $symbol }`
source-no-comparison = podmínka musí porovnávat dvě hodnoty
    .label = jen jedna hodnota
    .help = číslo není pravda ani nepravda; chcete-li zjistit, zda není nula, doplňte `{ $symbol } 0`
source-comparison-as-value = `{ $text }` zde nemůže být: porovnání nemá hodnotu
    .help = porovnání může být jen celou podmínkou, vždy jedno, jako v `{ $example }`
source-string-as-value = řetězec lze pouze vypsat
    .label = není číslo
    .help = chcete-li vypsat více věcí, oddělte je čárkami
source-second-index = pole má jen jeden rozměr
    .label = druhý index
    .help = tabulku uložte do jednoho pole po řádcích: `t[radek * sirka + sloupec]`
source-name-alone = samotné `{ $text }` není příkaz
    .help = volání potřebuje závorky, i když nemá argumenty: `{ $text }();`
source-call-left-out = samotné `{ $text }` není příkaz
    .help = proceduru spustíte příkazem `call { $text }`
source-reads-one = `{ $keyword }` bere jednu proměnnou a nic jiného
    .help = formát ani `&` se nepíše: napište `{ $keyword }(a); { $keyword }(b);`
source-selector = vybírat lze jen podle proměnné nebo prvku pole
    .help = nejprve hodnotu uložte do proměnné
source-empty-arm = tento `case` nemá žádný příkaz
    .help = `case` nikdy nepokračuje do dalšího: zopakujte příkazy, nebo napište `;`, nemá-li se stát nic
source-arm-after-default = `{ $text }` nemůže následovat po `{ $keyword }`
    .help = `{ $keyword }` se píše jednou, jako poslední možnost
zero-step = s krokem 0 se počitadlo nikdy nezmění
    .label = cyklus možná nikdy neskončí
nesting-too-deep = vnoření překračuje limit { $limit } úrovní
    .label = o úroveň víc
    .help = bloky a závorky se počítají dohromady; přesuňte část do funkce nebo do proměnné

## Blocks and their ends

unclosed-block = tomuto `{ $text }` chybí `{ $closer }`
    .label = otevřeno zde
source-closer-before = `{ $closer }` patří před toto místo
source-closer-after = zde soubor končí, stále bez `{ $closer }`
source-wrong-closer = `{ $opener }` končí slovem `{ $closer }`, nikoli `{ $text }`
    .label = napište `{ $closer }`
source-opened-here = otevřeno zde
source-stray-word = toto `{ $text }` nepatří k žádnému `{ $opener }`
    .help = odstraňte je, nebo zkontrolujte, zda jeho `{ $opener }` nechybí a nebylo uzavřeno příliš brzy
source-stray-else = toto `else` nepatří k žádnému `if`
    .help = `if` řídí jediný příkaz: více příkazů dejte do složených závorek a za podmínku ani za závorky nepište `;`
source-semicolon-before-else = toto `else` nepatří k žádnému `if`
    .help = `;` ukončuje celý `if`, a proto nesmí být před `else`; více příkazů uzavřete mezi `begin` a `end`
source-outside-function = tento příkaz je mimo všechny funkce
    .help = příkazy patří do funkce, například do `main`; zkontrolujte, zda jsou složené závorky výše spárované
source-function-ends-here = zde končí poslední funkce
source-text-after-end = `{ $text }` následuje až za koncem programu
    .help = hlavní blok je poslední; zkontrolujte, zda je každý blok výše jednou otevřen a jednou uzavřen
text-ignored = text za závěrečnou tečkou se ignoruje
    .label = odtud se ignoruje
source-program-ends-here = zde program končí
source-no-main-block = program končí procedurou a nemá hlavní blok
    .help = procedura končí `;` a za ní následuje hlavní `begin … end.`

## Declarations

source-late-constant = konstanty patří na začátek souboru
    .label = přesuňte ji před všechny proměnné a funkce
source-late-declaration = deklarace nemůže být mezi příkazy
    .label = přesuňte ji před `begin` bloku
source-variables-before-start = proměnné procedury se deklarují až za jejím `inicio`
    .label = přesuňte to za `inicio`
source-declaration-as-body = deklarace může být jen přímo ve složených závorkách
    .help = přesuňte ji na začátek funkce, která je stejně jediným oborem platnosti
source-declaration-in-for = `for` nemůže deklarovat své počitadlo
    .help = deklarujte je před cyklem: `int i; for (i = 0; i < n; i = i + 1)`
source-nested-function = funkci nelze definovat uvnitř jiné
    .label = přesuňte ji před tu, která ji volá
source-prototype = funkci nelze deklarovat bez těla
    .help = uC nemá prototypy: napište každou funkci celou, před jejím prvním voláním
source-void-variable = proměnná nemůže být `void`
    .label = napište `int`
source-brackets-first = hranaté závorky pole se píší za jeho jméno
    .help = napište `int v[]`
source-array-size = deklarace nemůže určit délku pole
    .help = deklarujte je a pak je vytvořte příkazem: `{ $example }`
source-initialiser = v jazyce { $language } nemůže deklarace přiřadit proměnné hodnotu
    .help = deklarujte ji a pak do ní přiřaďte příkazem: `{ $example }`
missing-main = program nemá funkci `main`
    .help = program v uC začíná funkcí `void main()`
bad-main = `main` nemůže mít výsledek ani parametry
    .help = napište `void main()` a vynechte `return 0;`

## What other languages have

not-in-language = { $language } nemá `{ $text }`
source-other-portugol = tento program je v jazyce { $language }, což je jiný Portugol než uPortugol, který překládá pilha
    .label = takto začíná { $language }
    .help = spusťte ho v prostředí { $language }, nebo ho přepište do jazyka uPortugol, který má jen celá čísla a vypadá takto:
        algoritmo dobro
        variavel n: inteiro;
        inicio
            leia(n);
            escreva("dobro: ", n * 2, "\n");
        fim
source-bare-statements = tyto příkazy nejsou uvnitř programu
    .label = před tímto má být `algoritmo` a `inicio`
    .help = celý program v jazyce uPortugol vypadá takto:
        algoritmo exemplo
        inicio
            escreva("Oi");
        fim
source-own-keywords = toto je PL/0 s vlastními klíčovými slovy: { $text }
    .help = pilha překládá Wirthova slova: `const`, `var`, `procedure`, `call`, `begin`, `end`, `if`, `then`, `else`, `while`, `do`, `odd`, `?` či `read` a `!` či `write`; použijte je, nebo spusťte výpis z vlastního překladače
source-own-keyword = PL/0 píše `{ $symbol }` místo `{ $text }`
source-only-integers = { $language } má jen celá čísla a `{ $text }` má desetinnou část
    .label = není celé číslo
    .help = počítejte v menší jednotce, například 250 haléřů místo 2,50
source-comma-in-list = { $language } má jen celá čísla, takže toto vypíše dvě čísla
    .label = čárka odděluje dvě hodnoty
    .help = myslíte-li dvě čísla, napište za čárku mezeru
source-no-braces = chybí `{"{"}` těla funkce
    .label = sem přidejte `{"{"}`
    .help = tělo funkce stojí mezi `{"{"}` a `{"}"}`, i když je to jediný příkaz
source-way-quotes = text patří do rovných dvojitých uvozovek: `"text"`
source-way-and = vnořte jednu podmínku do druhé: `{ $text }`
source-way-or = zkuste jednu podmínku po druhé: `{ $text }`
source-way-not = použijte opačné porovnání: `a >= b` říká, že `a < b` neplatí
source-way-update = rozepište to jako samostatný příkaz: `{ $text }`
source-way-choice = nejprve otestujte podmínku a hodnotu přiřaďte v každé větvi
source-way-address = vynechte to: adresy neexistují a čtení bere přímo proměnnou
source-way-pointer = ukazatele neexistují; má-li funkce měnit hodnoty, předejte jí pole: `int v[]`
source-way-bits = mocniny ani bitové operátory neexistují: použijte násobení a dělení
source-way-remainder = zbytek zapište jako `{ $text }`
source-way-break = ukončete cyklus proměnnou v jeho podmínce, nebo jej dejte do funkce a vraťte se z ní
source-way-continue = zbytek těla cyklu dejte pod podmínku
source-way-break-in-switch = vynechte jej: `case` nikdy nepokračuje do dalšího
source-way-do = použijte cyklus `while` a zařiďte, aby jeho podmínka na začátku platila
source-way-include = řádek odstraňte: výpis a čtení jsou součástí jazyka
source-way-define = deklarujte konstantu: `{ $text }`
source-way-type = jediné typy jsou `{ $text }` a jeho pole
source-way-no-parameters = nechte závorky prázdné: `()`
source-way-no-type = každá proměnná je celé číslo, uveďte tedy jen jména: `var a, b;`
source-way-no-arguments = procedura nemá parametry: hodnoty předejte v proměnných deklarovaných mimo ni
source-way-no-header = řádek odstraňte: program začíná deklaracemi
source-way-text = vypisovat lze jen čísla, jako v `! x`
source-format-string = `{ $keyword }` nemá formáty, takže se `{ $text }` vypíše tak, jak je
    .help = uveďte texty a hodnoty v pořadí výpisu: `{ $keyword }("x = ", x, "\n");`

## Names and types

source-declared-here = deklarace je zde
undeclared-name = `{ $text }` není deklarováno
    .label = neznámé jméno
    .help = každé jméno deklarujte před prvním použitím
source-used-too-early = `{ $text }` je použito před svou deklarací
    .label = zatím neznámé
    .help = přesuňte deklaraci před tento řádek
duplicate-name = `{ $text }` je deklarováno dvakrát
    .label = deklarováno znovu
    .help = jedno z nich odstraňte nebo přejmenujte; vnitřní bloky příkazů nemají vlastní jména
misused-name = `{ $text }` je { $actual }, nikoli { $expected }
    .label = sem patří { $expected }
source-call-it = chcete-li ji zavolat, doplňte závorky: `{ $text }(…)`
source-type-mismatch = očekává se { $expected }, ale toto je { $actual }
    .label = { $actual }
source-take-element = chcete-li použít jeho prvek, doplňte index, jako v `v[0]`
source-give-array = celé pole se píše bez indexu a deklaruje se s `[]`
source-whole-array = takto se vypíše nebo načte adresa pole, nikoli jeho prvky
    .label = pole
    .help = projděte prvky v cyklu
wrong-argument-count = `{ $text }` bere { $expected ->
        [one] jeden argument
        [few] { $expected } argumenty
       *[other] { $expected } argumentů
    }, ale dostává { $actual }
    .label = volání je zde
source-no-result = `{ $text }` nevrací žádný výsledek
    .label = zde je potřeba hodnota
    .help = zavolejte ji jako samostatný příkaz, nebo deklarujte typ výsledku
source-needless-result = `{ $text }` nemá výsledek, a proto nemůže vracet hodnotu
    .label = vrací hodnotu
source-result-needed = `{ $text }` musí vracet hodnotu
    .label = nevrací nic
source-can-end-without-result = `{ $text }` může skončit bez výsledku
    .label = běh, který sem dojde, skončí chybou
    .help = vraťte hodnotu na každé cestě, i když žádná podmínka neplatí
source-promises-result = deklarována s výsledkem
duplicate-case = hodnota { $value } už svou větev má
    .label = nikdy se nevybere
source-first-case = vybere se tato

## The machines' limits

source-too-many-locals = funkce µJVM může mít jen { $most } parametrů a lokálních proměnných
    .label = o jednu víc
    .help = `enter` je počítá v jednom bajtu a další přidává každé větvení podle hodnot a každý výčet prvků; použijte pole, nebo funkci rozdělte
source-too-many-globals = µJVM umí adresovat jen { $most } globálních proměnných
    .label = o jednu víc
    .help = operand instrukce `getstatic` má 16 bitů; použijte pole
source-too-much-code = kód a řetězce zabírají { $size } B, ale adresy µJVM končí na { $most }
    .label = potřebuje vyšší adresu
    .help = operand skoku, volání a `prints` má 16 bitů; opakující se kód nahraďte cykly a funkcemi
no-input = dialekt `{ $dialect }` nemá instrukci pro čtení
    .label = potřebuje vstup
    .help = hodnotu přiřaďte, nebo zvolte jiný dialekt, například `-m pl0:pascal0`

## Faults in a compiled program

source-at-address = v `{ $text }`, adresa { $address }
source-call-at-line = `{ $call }` v `{ $text }`, řádek { $line }
