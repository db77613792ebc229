typed-about = Typovaný zásobníkový stroj z předmětu překladače na UNIVALI ve státě Santa Catarina

## Listings

typed-rows-missing = { $missing ->
        [one] chybí řádek { $expected }
       *[other] chybí řádky { $expected } až { $last }
    }
    .label = zde se očekává { $expected }
    .help = překladač zvýšil čítač instrukcí, aniž vygeneroval instrukci
typed-row-repeats = číslo řádku { $given } se opakuje nebo klesá
    .label = zde se očekává { $expected }
    .help = překladač vygeneroval instrukci, aniž zvýšil čítač instrukcí
typed-counts-from-zero = řádky jsou číslovány od 0, ale tento stroj počítá od 1
    .label = zde se očekává 1
    .help = nastavte čítač instrukcí na začátku na 1; od 1 se počítají i cíle skoků
typed-previous-row = předchozí řádek má číslo { $number }
typed-unpatched-jump = skoku na řádku { $row } nebyl doplněn cíl
    .label = stále jen zástupná hodnota
    .help = překladač se musí vrátit a `?` nahradit, jakmile zná adresu
typed-footer-ignored = tento řádek za poslední instrukcí byl ignorován
    .label = není instrukce
typed-operand-ignored = `{ $text }` nemá operand, a proto byl tento ignorován
    .label = očekává se 0 nebo nic
typed-expected-boolean = očekává se logická hodnota, ale je zde `{ $text }`
    .label = napište true, verdadeiro či 1, nebo false, falso či 0

## Faults

typed-overflow = zásobník je plný
    .label = jeho počet buněk ({ $size }) nestačí
    .help = hledejte cyklus, který vkládá nebo alokuje a nikdy neodebírá, například skok zpět na deklarace; velikost nastavuje `--stack-size`
typed-bad-address = na adrese { $address } není žádná buňka
    .label = { $top ->
        [0] není alokována žádná buňka
        [one] alokována je jen buňka 1
       *[other] alokovány jsou jen buňky 1 až { $top }
    }
    .help = buňky se počítají od 1; proměnná nebyla alokována, nebo se její buňka odebrala místo nevložené hodnoty, například po skoku doprostřed příkazu
typed-few-cells = `{ $instruction }` plní { $count ->
        [one] jednu buňku
        [few] { $count } buňky
       *[other] { $count } buněk
    }, ale zásobník jich má pod hodnotou { $top }
    .label = příliš málo buněk
    .help = nejprve buňky alokujte a pak vložte hodnotu
typed-negative-count = `{ $instruction }` má záporný počet
    .label = musí být 0 nebo více
typed-bad-read-type = `{ $instruction }` neoznačuje žádný typ
    .label = musí být 1 (celé číslo), 2 (reálné číslo), 3 (řetězec) nebo 4 (logická hodnota)
typed-not-number = instrukce `{ $instruction }` potřebuje čísla, ale našla { $value-typed }
    .label = operand není číslo
    .help = zkontrolujte, z jakých adres se operandy načetly a zda byly vloženy oba
typed-not-boolean = instrukce `{ $instruction }` potřebuje logickou hodnotu, ale našla { $value-typed }
    .label = operand není logická hodnota
    .help = nejspíš před ní chybí porovnání
typed-not-address = instrukce `{ $instruction }` potřebuje adresu, ale našla { $value-typed }
    .label = hodnota na vrcholu není celé číslo
    .help = adresa patří na vrchol; výsledkem DIV je vždy reálné číslo
typed-incomparable = `{ $instruction }` nemůže porovnat { $left-typed } a { $right-typed }
    .label = různé typy
    .help = porovnat lze dvě čísla, dva řetězce nebo dvě logické hodnoty
typed-bad-input-boolean = na vstupu se očekává logická hodnota, ale načteno bylo `{ $text }`
    .label = čte true, verdadeiro či 1, nebo false, falso či 0

## A jump into a gap of the numbering

typed-jump-to-missing-row = tento skok míří na řádek { $target }, který chybí
    .label = žádná instrukce nemá toto číslo
    .help = instrukce, na kterou měl mířit, nebyla vygenerována, nebo byla přepsána při doplňování skoku
typed-next-row = číslování pokračuje číslem { $number }

## Instructions, for `explain` and the manual

typed-op-add = Sečte.
typed-op-sub = Odečte horní hodnotu od té pod ní.
typed-op-mul = Vynásobí.
typed-op-div = Vydělí a číslem b. Výsledek je reálný i pro dvě celá čísla.
typed-op-alb = Alokuje n logických hodnot, všechny false.
typed-op-ali = Alokuje n celých čísel, všechna 0.
typed-op-alr = Alokuje n reálných čísel, všechna 0.0.
typed-op-als = Alokuje n řetězců, všechny prázdné.
typed-op-ldb = Uloží na zásobník logickou konstantu.
typed-op-ldi = Uloží na zásobník celočíselnou konstantu.
typed-op-ldr = Uloží na zásobník reálnou konstantu.
typed-op-lds = Uloží na zásobník řetězcovou konstantu.
typed-op-bge = Porovná dvě čísla: true, pokud a ≥ b.
typed-op-bgr = Porovná dvě čísla: true, pokud a > b.
typed-op-sme = Porovná dvě čísla: true, pokud a ≤ b.
typed-op-smr = Porovná dvě čísla: true, pokud a < b.
typed-op-dif = Porovná dvě čísla, dva řetězce nebo dvě logické hodnoty: true, pokud a ≠ b.
typed-op-eql = Porovná dvě čísla, dva řetězce nebo dvě logické hodnoty: true, pokud a = b.
typed-op-ldv = Uloží na zásobník buňku n. Buňky se počítají od 1.
typed-op-str = Odebere hodnotu do buňky n, která převezme její typ.
typed-op-and = True, pokud platí obě logické hodnoty.
typed-op-not = Zneguje logickou hodnotu.
typed-op-or = True, pokud platí alespoň jedna logická hodnota.
typed-op-jmf = Odebere logickou hodnotu a skočí, je-li false.
typed-op-jmp = Skočí na návěští.
typed-op-jmt = Odebere logickou hodnotu a skočí, je-li true.
typed-op-stp = Ukončí běh.
typed-op-rea = Přečte řádek jako celé číslo (n = 1), reálné číslo (2), řetězec (3) nebo logickou hodnotu (4).
typed-op-wrt = Vypíše hodnotu a konec řádku.
typed-op-stc = Odebere hodnotu a zapíše ji do každé z n buněk, které jsou pak nahoře.
typed-op-dvi = Vydělí a číslem b a vrátí celé číslo zaokrouhlené k nule.
typed-op-mod = Zbytek po dělení a číslem b, se znaménkem a.
typed-op-pow = a umocněné na b. Výsledek je celý, jsou-li celá obě čísla a b není záporné.
typed-op-ldx = Odebere adresu a uloží na zásobník tuto buňku.
typed-op-stx = Odebere adresu, potom hodnotu, a tam ji zapíše.
