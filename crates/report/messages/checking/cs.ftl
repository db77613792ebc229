## The command line

command-check = Najde chyby bez spuštění programu
argument-files = Programy, nebo - pro standardní vstup
option-check-format = text, json, nebo github pro anotace v GitHub Actions (výchozí: text)
option-deny = S hodnotou `warnings` vede k návratovému kódu 1 i varování
option-sanitize = Zastaví se i na chybách, které stroj sám přehlíží
option-graph = Vypíše graf toku řízení s hloubkami zásobníku ve formátu DOT pro Graphviz
check-summary = chyby: { $errors }, varování: { $warnings }

## A value of which only the type is known, as the object of a sentence

type-integer = celé číslo
type-real = reálné číslo
type-number = číslo
type-string = řetězec
type-boolean = logickou hodnotu
type-other = hodnotu jiného typu

## Other instructions that are part of the story

value-pushed = zde se hodnota ukládá na zásobník
value-made = zde hodnota vznikla
cell-allocated = zde se buňka alokuje
cell-never-written = její buňka byla alokována zde a nic do ní nezapsalo
frame-sized = zde se určuje velikost rámce
block-allocated = zde byl blok alokován
array-made = pole vzniká zde
check-loop-starts = cyklus začíná zde
object-made = zde byl objekt vytvořen
block-freed = zde byl blok uvolněn
check-paths-meet = zde se cesty setkávají
check-other-path = druhá cesta vede odtud, s hloubkou { $depth }
check-other-way = druhá cesta vede odtud
check-other-return = počet hodnot po tomto návratu: { $depth }
check-extra-value = zde se ukládá přebývající hodnota
check-still-there = zde je stále na zásobníku
check-frame-opened = zde se rámec otevírá
check-operand-owner = cíl leží uvnitř této instrukce
check-link-needed = zde je odkaz potřeba
check-argument-needed = zde je procedura potřebuje
check-called-here = zde se volá
check-other-call = toto volání jí předává jiný
check-return-address-popped = zde se návratová adresa odebírá
sanitizer-link-written = odkaz zapsalo toto volání
sanitizer-stored-beyond = byla uložena zde, nad vrchol
sanitizer-block-before = nejbližší blok pod ní byl alokován zde
sanitizer-leaked = zde alokované a neuvolněné bloky: { $own }

## Notes

check-some-path = stane se to alespoň na jedné cestě kódem, kterou běh nemusí nikdy projít
check-higher-offsets = další instrukce používají tento rámec až po offset { $offset }
check-finds-this = `pilha check` to najde i bez spuštění: instrukce selže, kdykoli na ni dojde
check-explains-fault = našel to `pilha check` a je to pravděpodobná příčina chyby výše
unreachable-code = ke kódu odtud po adresu { $last } nevede žádná cesta
    .label = počet instrukcí, které se nikdy neprovedou: { $count }
check-incomplete = program je příliš velký nebo spletitý, proto byla zkontrolována jen jeho část

## The stack

depth-mismatch = dvě cesty vedou na adresu { $target } s různou hloubkou zásobníku, { $depth } a { $other }
    .label = tato cesta přichází s hloubkou { $depth }
    .help = buď skok míří špatně, doprostřed příkazu, nebo na jedné cestě chybí uložení či odebrání hodnoty
check-loop-leaks = skok zpět na adresu { $target } pokaždé zvětší zásobník o { $count }
    .label = vrací se s hloubkou { $depth }, ne { $other }
    .help = buď tento skok míří špatně, nebo cyklus ukládá hodnotu, kterou nikdy neodebere
check-loop-drains = skok zpět na adresu { $target } pokaždé zmenší zásobník o { $count }
    .label = vrací se s hloubkou { $depth }, ne { $other }
    .help = buď tento skok míří špatně, doprostřed příkazu, nebo cyklus odebírá hodnotu, kterou neuložil
check-returns-differ = návraty z této procedury zanechávají různý počet hodnot
    .label = počet hodnot po tomto návratu: { $depth }
    .help = na jedné cestě chybí výsledek, nebo na ní zbývá hodnota navíc
pops-variable = `{ $instruction }` odebírá proměnnou, protože nezbývá žádný operand
    .label = potřebuje další hodnotu
    .help = chybí před ní uložení hodnoty, nebo skok míří doprostřed příkazu
pops-link = `{ $instruction }` odebírá odkaz svého rámce, protože nezbývá žádný operand
    .label = potřebuje další hodnotu
    .help = chybí před ní uložení hodnoty, nebo skok míří doprostřed příkazu
check-pops-callers-value = `{ $instruction }` potřebuje více hodnot, než její procedura uložila
    .label = vezme hodnotu volajícího, nebo nenajde žádnou
    .help = chybí před ní uložení hodnoty, nebo funkce, na kterou spoléhá, nevrací výsledek
unused-value = hodnota, kterou ukládá `{ $instruction }`, se nikdy neodebere
    .label = uložena zde
    .help = nejspíš za ní chybí zápis nebo operace; nechtěný výsledek je třeba odebrat
check-many-results = tato funkce se vrací s více hodnotami na zásobníku, je jich { $count }
    .label = čeká se nejvýše jeden výsledek
    .help = nejspíš chybí zápis nebo operace; nechtěný výsledek je třeba odebrat
too-few-arguments = málo argumentů: procedura jich bere { $needed }, ale volání jich má { $given }
    .label = na zásobníku je málo hodnot
    .help = před voláním uložte všechny argumenty, případně i buňku pro výsledek

## Control

jump-into-operand = adresa { $target } leží uprostřed instrukce
    .label = operand se provede jako operační kód
    .help = do adresy se počítají i operandy, nejen instrukce
check-runs-past-end = po `{ $instruction }` program přeběhne konec kódu
    .label = nevede k žádné instrukci
    .help = každá cesta musí končit instrukcí, která se vrátí nebo zastaví stroj
endless-loop = z cyklu od adresy { $target } až sem nevede cesta ven
    .label = běh, který sem dojde, nikdy neskončí
    .help = podmínka cyklu chybí nebo je konstantní, případně má skok, který z něj má vést, špatný cíl
call-to-zero = toto volání míří na adresu 0, kde procedura nebere žádný argument
    .label = nejspíš mělo mířit na něco, co nemá adresu
check-missing-return = některá cesta dojde na konec této funkce bez výsledku
    .label = selže, pokud se touto cestou půjde
no-return-address = `{ $instruction }` bere hodnotu, která není návratovou adresou
    .label = tuto hodnotu nezanechalo žádné volání
    .help = před návratem musí procedura odebrat přesně to, co na zásobník uložila

## Frames

check-frame-in-frame = `{ $instruction }` otevírá rámec, zatímco jiný je otevřený
    .label = druhý rámec, aniž mezi nimi bylo volání
    .help = předchozí funkci možná chybí `exit` a `return`, nebo je místo volání skok
check-no-frame-to-leave = `{ $instruction }` opouští rámec, který tato procedura neotevřela
    .label = žádný rámec není otevřený
    .help = každému `exit` musí předcházet `enter`; ověřte, že volání míří na `enter`
check-links-buried = návrat bere vazby z vrcholu, ale nad nimi zbývají buňky: { $count }
    .help = před návratem uvolněte proměnné a vyjměte každou vloženou hodnotu
check-links-popped = návrat bere vazby z vrcholu, ale jejich buňky už byly vyjmuty: { $count }
    .help = byla vyjmuta hodnota, kterou nic nevložilo, nebo bylo uvolněno příliš mnoho proměnných
check-frame-left-open = `{ $instruction }` se provádí, zatímco je rámec stále otevřený
    .label = jako adresu vezme buňku rámce
    .help = před každým `return` musí být `exit`
check-frames-differ = dvě cesty vedou na adresu { $target } a jen jedna má otevřený rámec
    .label = jedna cesta vede odtud
    .help = skok přeskakuje `enter` nebo `exit`, nebo se vrací na `enter`
outside-frame = offset { $offset } leží mimo svůj rámec, jehož velikost je { $cells }
    .label = tuto buňku může přepsat uložení hodnoty nebo volání
    .help = rámec musí mít buňku pro každou proměnnou a offsety se počítají od 0
check-local-without-frame = `{ $instruction }` používá lokální proměnnou, ale tato procedura nemá otevřený rámec
    .label = mimo jakýkoli vlastní rámec
    .help = lokální proměnné existují jen mezi `enter` a `exit`
check-below-stack = offset { $offset } leží pod nejvnějšnějším rámcem
    .label = žádný volající tam nic neuložil
    .help = zkontrolujte úroveň: vlastní argumenty procedury jsou na úrovni 0
link-overwritten = `{ $instruction }` přepisuje odkaz na offsetu { $offset } rámce
    .label = zapisuje přes odkaz
    .help = offsety 0 až 2 obsahují statický odkaz, dynamický odkaz a návratovou adresu; vyhraďte je před prvním uložením a proměnné číslujte od 3
level-too-deep = úroveň { $level } je hlubší než vnoření, které je zde { $nesting }
    .label = míří za nejvnějšnější rámec
    .help = úroveň je hloubka použití minus hloubka deklarace; zkontrolujte i úroveň volání této procedury
sanitizer-level-too-deep = úroveň `{ $instruction }` je hlubší než vnoření
    .label = míří za nejvnějšnější rámec
    .help = úroveň je hloubka použití minus hloubka deklarace
inconsistent-level = dvě volání předávají této proceduře jako statický odkaz rámce různých procedur
    .label = jedno z obou volání
    .help = úroveň volání je hloubka volajícího minus hloubka bloku, který volaného deklaruje: 1 pro sebe sama nebo sourozence
sanitizer-loose-overwritten = `{ $instruction }` přepisuje proměnnou na offsetu { $offset }, která leží mimo svůj rámec
    .label = zásobník ji přerůstá
    .help = rámec musí mít buňku pro každou proměnnou
sanitizer-loose-left = proměnná na offsetu { $offset } nikdy nebyla součástí svého rámce
    .label = zde rámec končí
    .help = rámec musí mít buňku pro každou proměnnou

## Values

wrong-cell-type = `{ $instruction }` ukládá { $value-typed } do buňky alokované pro { $cell-typed }
    .label = proměnná mění typ
    .help = zkontrolujte adresu a typ výrazu; stroj nic nepřevádí
not-an-array = `{ $instruction }` používá celé číslo jako pole
    .label = tento odkaz nepochází z žádné alokace
    .help = uložte nejdřív pole, potom index; zkontrolujte i číslo proměnné
not-an-object = `{ $instruction }` používá celé číslo jako objekt
    .label = tento odkaz nepochází z žádné alokace
    .help = uložte objekt před ukládanou hodnotou; zkontrolujte i číslo proměnné
word-in-byte-array = `{ $instruction }` používá pole bajtů jako pole slov
    .label = může sáhnout za pole, do toho, co je alokováno za ním
    .help = k `newarray 0` patří `baload` a `bastore`, k `newarray 1` patří `aload` a `astore`
byte-in-word-array = `{ $instruction }` používá pole slov jako pole bajtů
    .label = bere čtvrtinu prvku
    .help = { word-in-byte-array.help }
uninitialized-value = `{ $instruction }` používá hodnotu, kterou nic nezapsalo
    .label = závisí na tom, co v buňce zbylo
    .help = nejdřív proměnné přiřaďte hodnotu, nebo zkontrolujte úroveň a offset, odkud byla načtena

## The heap

use-after-free = adresa { $address } se používá po uvolnění svého bloku
    .label = blok už neexistuje
    .help = blok uvolněte až po posledním použití
header-overwritten = `{ $instruction }` přepisuje hlavičku bloku na adrese { $address }
    .label = na tuto buňku spoléhá alokátor
    .help = index je záporný, nebo přesahuje konec předchozího bloku
outside-object = položka { $field } je mimo svůj objekt, jehož velikost je { $fields }
    .label = buňka toho, co se alokuje potom
    .help = položky se počítají od 0; zkontrolujte velikost zadanou instrukci `new`, její jednotku a zda zahrnuje zděděné položky
outside-block = adresa { $address } neleží v žádném alokovaném bloku
    .label = volná paměť, nebo její hlavička
    .help = porovnejte index s velikostí bloku a zkontrolujte pořadí adresy a hodnoty
memory-leak = program skončil, aniž uvolnil všechny své bloky; stále alokováno: { $count }
    .label = zde alokované a neuvolněné bloky: { $own }
sanitizer-stack-meets-heap = zásobník přerostl do haldy
    .label = přepisuje alokovanou buňku

## Unreachable code

jump-off-by-one = tento skok míří na adresu { $target }, hned vedle kódu, ke kterému nic nevede
    .label = nejspíš měl mířit na adresu { $meant }
    .help = cíl skoku určete až po vygenerování poslední instrukce, kterou má přeskočit
check-never-reached = sem nevede žádná cesta
