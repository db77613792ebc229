## The next instruction, in one sentence

next-pushes = Vloží na zásobník { $result }.
next-loads = Vloží na zásobník hodnotu { $name }, tedy { $result }.
values-and-next = { $earlier }; { $value }
values-and-last = { $earlier } a { $value }
next-loads-through = Odebere { $values } a vloží hodnotu { $name }, tedy { $result }.
next-sets = Změní { $name } z { $old } na { $result }.
next-stores = Odebere { $value } a uloží tuto hodnotu do { $name }, kde je nyní { $old }.
next-stores-through = Odebere { $values } a uloží { $result } do { $name }, kde je nyní { $old }.
next-fills = Odebere { $value } a vyplní touto hodnotou { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    } na vrcholu.
next-drops = Odebere { $value } a hodnotu zahodí.
next-calculates = Odebere oba operandy výrazu { $formula } a vloží výsledek { $result }.
next-combines = Vloží na zásobník { $formula } = { $result }.
next-negates = Odebere { $value } a vloží opačnou hodnotu { $result }.
next-tests-odd = Odebere { $value } a vloží { $result } podle toho, zda jde o liché číslo.
next-converts = Převede { $value } na vrcholu zásobníku na { $result }.
next-jumps = Skočí na { $target }.
next-branches = Odebere { $values } a skočí na { $target }, protože platí { $formula }.
next-falls-through = Odebere { $values } a neskočí, protože neplatí { $formula }.
next-branches-on-truth = Odebere podmínku s hodnotou { $value }, a proto skočí na { $target }.
next-falls-through-on-truth = Odebere podmínku s hodnotou { $value }, a proto neskočí.
next-calls = Zavolá { $target } a uloží návratovou adresu { $back }.
next-calls-with-links = Zavolá { $target } se statickým odkazem { $static }, dynamickým odkazem { $dynamic } a návratovou adresou { $back }.
next-returns = Odebere návratovou adresu a vrátí se na { $target }.
next-returns-to-frame = Zruší tento rámec a vrátí se na { $target }, do rámce s bází { $base }.
next-opens-frame = Otevře rámec, který má { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    } pro lokální proměnné.
next-opens-frame-with = Otevře rámec, který má { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    } pro lokální proměnné, a přesune do něj { $values } ze zásobníku.
next-closes-frame = Zruší tento rámec a vrátí ukazatel rámce na { $base }.
next-raises-top = Zvýší vrchol zásobníku o { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    }.
next-lowers-top = Sníží vrchol zásobníku o { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    }.
next-allocates-variables = Alokuje { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    } s hodnotou { $result }.
next-makes-array = Odebere délku { $value }, vytvoří pole a vloží odkaz na ně, { $result }.
next-measures-array = Odebere pole { $value } a vloží jeho délku { $result }.
next-allocates-cell = Alokuje buňku na haldě a vloží její adresu { $result }.
next-allocates-block = Odebere velikost { $value }, požádá haldu o blok a vloží odpověď { $result }.
next-frees = Odebere adresu { $value } a uvolní paměť na ní.
next-prints = Vypíše { $printed }.
next-reads = Přečte vstup a vloží na zásobník { $result }.
next-waits = Přečte vstup, který zatím nebyl zadán.
next-ends = Ukončí program.
next-cannot = Běh nemůže pokračovat: { $fault }.
next-nothing = Program skončil.

## A frame's links

role-static-link = statický odkaz
role-dynamic-link = dynamický odkaz
role-return-address = návratová adresa

## Why a move stopped

stop-breakpoint = Zarážka { $number }.
stop-watch = Sledování { $number }: { $name } se mění z { $old } na { $new }.
stop-bad-condition = { $stop } Podmínku nelze vyhodnotit: { $mistake }.
stop-writer = Tato instrukce zapsala { $new } do { $name }.
stop-never-written = Do { $name } zatím žádná instrukce nezapsala.
stop-start = Toto je začátek běhu.
stop-paused = Pozastaveno.

## Places and expressions that mean nothing

debug-with-advice = { $mistake }; { $advice }
debug-no-code-at-line = na řádku { $line } ani za ním není žádný kód
debug-no-code-at-address = na adrese { $address } nezačíná žádná instrukce
debug-unknown-place = funkce ani návěští `{ $text }` neexistuje
debug-no-such-breakpoint = zarážka { $number } neexistuje
debug-unexpected = `{ $text }` se ve výrazu neočekává
debug-expression-cut = výraz končí předčasně
debug-expression-too-long = výraz je příliš dlouhý
debug-unknown-name = proměnná, registr ani paměť `{ $text }` neexistuje
debug-not-visible = proměnná `{ $text }` v tomto místě běhu neexistuje
debug-no-frame-open = zde není otevřen žádný rámec
debug-needs-index = `{ $text }` potřebuje index, například `{ $text }[1]`
debug-no-such-cell = buňka `{ $text }` neexistuje
debug-stack-too-short = tam v zásobníku žádná hodnota není: jeho hloubka je { $depth }
debug-not-a-cell = tato hodnota není v žádné buňce; zadejte proměnnou, prvek nebo buňku, například `top`
debug-not-a-number = { $text } není číslo
debug-not-an-index = { $text } nemůže být index
debug-not-an-array = { $text } neodkazuje na nic na haldě
debug-bad-index = index { $index } je mimo rozsah pro délku { $length }
