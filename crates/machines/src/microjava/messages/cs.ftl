microjava-about = MicroJava, stroj z předmětů překladače na ETF v Bělehradě a JKU v Linci
microjava-about-etf = bělehradský, s virtuálními voláními
microjava-about-jku = z lineckých cvičení, kde `new` počítá slova
microjava-about-klagenfurt = z Klagenfurtu, pro YAPL: `jku-short` s řetězci a inicializovanými globálními proměnnými
microjava-about-jku-short = linecká kratší sada instrukcí, s absolutními skoky

## The object file

microjava-truncated = objektový soubor končí na bajtu { $end }: podle hlavičky má kód { $claimed } B, ale následuje jen { $actual } B
    .help = zkontrolujte, zda překladač soubor zavírá a zda velikost na bajtu 2 nezahrnuje 14 bajtů hlavičky
microjava-truncated-data = objekt končí na bajtu { $end }: počet bajtů globálních proměnných za kódem má být { $claimed }, ale je jen { $actual }
    .help = v `klagenfurt` následuje za kódem počáteční hodnota každé globální proměnné, po čtyřech bajtech; objekt bez nich je `jku-short`
microjava-bad-header = položka hlavičky { $field } na bajtu { $offset } má hodnotu { $value }; musí být od { $least } do { $most }
    .help = za `MJ` následuje velikost kódu, počet globálních proměnných a mainPC, vše po čtyřech bajtech od nejvýznamnějšího; překladač, který nenarazí na `main`, nechá v mainPC hodnotu -1
microjava-trailing-bytes = { bytecode-trailing-bytes }
    .help = stejně jako ve školním VM se přebytek nenačte; velikost na bajtu 2 musí zahrnovat celý kód

## Dialects

microjava-choose-dialect = zvolte pomocí `-m microjava:etf`, `microjava:jku`, `microjava:jku-short` nebo `microjava:klagenfurt`, případně `machine = "…"` v pilha.toml
microjava-dialect-assumed = předpokládá se dialekt `{ $dialect }`, ale kód zhruba stejně odpovídá i `{ $other }`
    .label = tam je `{ $text }` jinou instrukcí
    .help = { microjava-choose-dialect }
microjava-unit-assumed = předpokládá se dialekt `{ $dialect }` a velikost tohoto objektu na něm závisí
    .label = `{ $text }` počítá v `etf` bajty, ale v `jku` slova
    .help = { microjava-choose-dialect }
microjava-limit-assumed = předpokládá se dialekt `{ $dialect }`, takže zásobník rámců má { $size } buněk
    .label = v `{ $other }` se volání mohou vnořit do jiné hloubky
    .help = { microjava-choose-dialect }
microjava-assumed-at-end = předpokládá se dialekt `{ $dialect }`, takže `bread` dává na konci vstupu { $value }
    .label = v `jku` dává 0, v ostatních dialektech -1
    .help = { microjava-choose-dialect }
microjava-jump-assumed = předpokládá se dialekt `{ $dialect }`, takže toto číslo je vzdálenost
    .label = v `jku-short` je to adresa
    .help = { microjava-choose-dialect }
microjava-opcodes-assumed = dialekt nebyl zadán, překládá se pro `{ $dialect }`
    .label = v `jku-short` má jiný kód operace
    .help = { microjava-choose-dialect }
microjava-other-dialect = dialekt `{ $dialect }` nemá `{ $text }`
    .label = existuje v `{ $other }`
    .help = { microjava-choose-dialect }

## Assembly and listings

microjava-source = toto je zdrojový kód v jazyce MicroJava, který pilha nepřekládá
    .help = zadejte objektový soubor, který zapisuje váš překladač
microjava-wrong-size = hlavička uvádí { $claimed } B, ale výpis má { $actual } B
    .label = velikost kódu
    .help = { bytecode-listing-edited }
microjava-data-beyond-size = počet globálních proměnných v hlavičce je { $claimed }, ale tato data jich potřebují { $actual }
microjava-wrong-distance = vzdálenost { $text } vede odsud na adresu { $target }
    .label = zde je uvedena jiná
    .help = { bytecode-use-labels }
microjava-jump-too-far = adresa { $target } je mimo dosah této instrukce
    .label = jejích 16 bitů dosáhne od { $least } do { $most }
microjava-bad-name = `{ $text }` nemůže být jménem metody
    .label = nejvýše { $most } znaků, za každým `\u` čtyři šestnáctkové číslice
microjava-bad-character = `const` přijímá jeden znak, ne `{ $text }`
    .label = není to jeden znak
    .help = MicroJava nemá řetězce: vložte a vypište každý znak zvlášť

## Faults

microjava-null-object = tento objekt je null
    .label = odkaz na něj je 0
    .help = objekt nebyl vytvořen pomocí `new`, nebo nebyl vložen před ukládanou hodnotou
microjava-bad-object = adresa { $address } je mimo haldu, takže toto není objekt
    .label = celé číslo je použito jako objekt
    .help = vložte nejprve objekt a u `putfield` potom hodnotu
microjava-unknown-method = `{ $instruction }` nenachází takovou metodu v tabulce od globální proměnné { $table }
    .label = žádná položka nemá toto jméno
    .help = tabulka třídy musí obsahovat i zděděné metody a každý nový objekt potřebuje v položce 0 index své tabulky
microjava-table-has = ta tabulka obsahuje: { $text }
microjava-table-is-empty = ta tabulka neobsahuje žádné metody
microjava-bad-table = `{ $instruction }` hledá svou metodu v globální proměnné { $address }, která neexistuje
    .label = na indexu z vrcholu zásobníku nezačíná žádná úplná tabulka
    .help = index tabulky vložte jako poslední; tabulky vyplňte před prvním voláním, každou ukončete hodnotou -2 a započítejte je do velikosti dat v hlavičce
microjava-endless-table = tabulka od globální proměnné { $table } nemá konec
    .label = { microjava-bad-table.label }
    .help = { microjava-bad-table.help }
microjava-bad-string = řetězec instrukce `{ $instruction }` sahá ke globální proměnné { $address }, která neexistuje
    .label = v globálních proměnných ho neukončuje žádný nulový bajt
    .help = každý řetězec ukončete nulovým bajtem a jeho slova započtěte do velikosti dat v hlavičce
microjava-nameless = za tímto `invokevirtual` nenásleduje jméno metody
    .label = kód operace 58
    .help = zapište každý znak jména, nejvýše 255, jako čtyřbajtové slovo a potom slovo -1; v `jku` je kód 58 instrukce `nop`
microjava-unknown-opcode = instrukce s kódem operace { $opcode } neexistuje
    .label = není instrukce
    .help = skok možná míří doprostřed operandu, nebo kódy patří jinému dialektu: `enter` je 51, ale v `jku-short` 48

## Findings of `check`

microjava-field-in-no-object = žádný objekt tohoto programu nemá položku { $field }: velikost největšího je { $fields }
    .label = buňka toho, co se alokuje potom
    .help = položky se počítají od 0 a v `etf` operand instrukce `new` počítá bajty, čtyři na položku
microjava-unset-operand = operand instrukce `{ $instruction }` je -1, která nikdy nebyla nastavena
    .label = VM kurzu ho čte jako -1
    .help = v tabulce symbolů kurzu začínají adresa i úroveň objektu na -1: nastavte úroveň metody na počet jejích parametrů a každé proměnné i metodě dejte adresu
microjava-predeclared-at-zero = `chr`, `ord` a `len` nemají adresu, takže jejich volání volá 0: nejprve vygenerujte jejich kód a nastavte jejich adresy, nebo pro `chr` a `ord` negenerujte nic a pro `len` generujte `arraylength`
microjava-largest-object = největší objekt vzniká zde

## The next instruction, in one sentence

microjava-next-copies = Vloží znovu { $values }.
microjava-next-inserts = Vloží kopii hodnoty { $value } pod horní { $count } hodnoty.
microjava-next-makes-object = Vytvoří objekt velikosti { $count } a vloží odkaz na něj, { $result }.
microjava-next-loads-byte = Odebere pole { $array } a index { $value } a vloží tento bajt, který má hodnotu { $result }.
microjava-next-stores-byte = Odebere pole { $array }, index { $index } a { $value } a zapíše tam nejnižší bajt této hodnoty.
microjava-next-invokes = Odebere { $table }, najde `{ $text }` v tabulce od této globální proměnné a zavolá { $target } s návratovou adresou { $back }.
microjava-next-idles = Neudělá nic.

## Instructions, for `explain` and the manual

microjava-op-relative = Operand je vzdálenost od operačního kódu, ale v `jku-short` adresa.
microjava-op-renumbered = Její operační kód je v `jku-short` nižší.
microjava-op-load = { bytecode-op-load }
microjava-op-store = { bytecode-op-store }
microjava-op-getstatic = { bytecode-op-getstatic }
microjava-op-putstatic = { bytecode-op-putstatic }
microjava-op-const = { bytecode-op-const }
microjava-op-add = { bytecode-op-add }
microjava-op-sub = { bytecode-op-sub }
microjava-op-mul = { bytecode-op-mul }
microjava-op-div = { bytecode-op-div }
microjava-op-rem = { bytecode-op-rem }
microjava-op-neg = { bytecode-op-neg }
microjava-op-aload = { bytecode-op-aload }
    .dialects = { microjava-op-renumbered }
microjava-op-astore = { bytecode-op-astore }
    .dialects = { microjava-op-renumbered }
microjava-op-arraylength = { bytecode-op-arraylength }
    .dialects = { microjava-op-renumbered }
microjava-op-pop = { bytecode-op-pop }
    .dialects = { microjava-op-renumbered }
microjava-op-return = { bytecode-op-return }
    .dialects = { microjava-op-renumbered }
microjava-op-enter = { bytecode-op-enter }
    .dialects = { microjava-op-renumbered }
microjava-op-exit = { bytecode-op-exit }
    .dialects = { microjava-op-renumbered }
microjava-op-trap = { bytecode-op-trap }
    .dialects = { microjava-op-renumbered }
microjava-op-jmp = { bytecode-op-jmp }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jeq = { bytecode-op-jeq }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jne = { bytecode-op-jne }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jlt = { bytecode-op-jlt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jle = { bytecode-op-jle }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jgt = { bytecode-op-jgt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jge = { bytecode-op-jge }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-call = { bytecode-op-call }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-load_0 = `load 0` v jednom bajtu.
microjava-op-load_1 = `load 1` v jednom bajtu.
microjava-op-load_2 = `load 2` v jednom bajtu.
microjava-op-load_3 = `load 3` v jednom bajtu.
microjava-op-store_0 = `store 0` v jednom bajtu.
microjava-op-store_1 = `store 1` v jednom bajtu.
microjava-op-store_2 = `store 2` v jednom bajtu.
microjava-op-store_3 = `store 3` v jednom bajtu.
microjava-op-const_0 = `const 0` v jednom bajtu.
microjava-op-const_1 = `const 1` v jednom bajtu.
microjava-op-const_2 = `const 2` v jednom bajtu.
microjava-op-const_3 = `const 3` v jednom bajtu.
microjava-op-const_4 = `const 4` v jednom bajtu.
microjava-op-const_5 = `const 5` v jednom bajtu.
microjava-op-const_m1 = `const -1` v jednom bajtu.
microjava-op-getfield = Uloží na zásobník položku `s` objektu. Číslo se s velikostí objektu neporovnává.
microjava-op-putfield = Odebere hodnotu a zapíše ji do položky `s` objektu.
microjava-op-shl = Posune a doleva o počet daný nejnižšími pěti bity b.
microjava-op-shr = Posune a doprava o počet daný nejnižšími pěti bity b a zachová znaménko.
microjava-op-inc = Přičte druhý operand, bajt se znaménkem, k lokální proměnné určené prvním.
microjava-op-new = Alokuje objekt velikosti `s` s nulovými položkami.
    .dialects = `etf` počítá bajty, zaokrouhlené nahoru na slova; ostatní počítají slova. { microjava-op-renumbered }
microjava-op-newarray = Alokuje pole nul: bajtů, je-li `b` 0, jinak slov.
    .dialects = Odkaz míří na prvek 0, ale v `jku-short` na délku před ním. { microjava-op-renumbered }
microjava-op-baload = Přečte prvek pole bajtů, od -128 do 127.
    .dialects = { microjava-op-renumbered }
microjava-op-bastore = Zapíše nejnižší bajt hodnoty do prvku pole bajtů.
    .dialects = { microjava-op-renumbered }
microjava-op-dup = Zkopíruje horní hodnotu.
microjava-op-dup2 = Zkopíruje dvě horní hodnoty.
microjava-op-dup_x1 = Zkopíruje horní hodnotu pod dvě horní.
microjava-op-dup_x2 = Zkopíruje horní hodnotu pod tři horní.
microjava-op-read = Přeskočí k další číslici a přečte celé číslo, včetně `-` těsně před ním a jednoho znaku za ním.
    .dialects = { microjava-op-renumbered }
microjava-op-print = Vypíše celé číslo, zleva doplněné mezerami na danou šířku.
    .dialects = { microjava-op-renumbered }
microjava-op-bread = Přečte jeden bajt.
    .dialects = Na konci vstupu dává -1, ale v `jku` 0. { microjava-op-renumbered }
microjava-op-bprint = Vypíše znak, zleva doplněný mezerami na danou šířku.
    .dialects = { microjava-op-renumbered }
microjava-op-invokevirtual = Odebere index tabulky v globálních proměnných a zavolá její metodu tohoto jména.
microjava-op-sprint = Vypíše řetězec uložený v globálních proměnných od slova `s`, s prvním bajtem nahoře, až po nulový bajt.
microjava-op-nop = Nedělá nic.
