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
