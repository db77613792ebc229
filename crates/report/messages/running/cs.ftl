## Values, as the object of a sentence: in the accusative

datum-integer = celé číslo { $value }
datum-real = reálné číslo { $value }
datum-number = číslo { $value }
datum-string = řetězec "{ $value }"
datum-boolean = logickou hodnotu { $value }

## Names of memories, in the nominative

space-stack = zásobník
space-heap = halda

## Faults

division-by-zero = dělení nulou
    .label = dělí { $dividend } nulou
    .help = dělitel je pravý operand; zkontrolujte jeho hodnotu a pořadí operandů
    .source-help = před dělením ověřte, že dělitel není 0
stack-overflow = zásobník je plný
    .label = jeho počet buněk ({ $size }) nestačí
    .help = obvyklou příčinou je nekonečná rekurze nebo cyklus, který hodnotu vkládá a nikdy ji neodebere; velikost nastavuje `--stack-size`
    .source-help = obvyklou příčinou je rekurze, která nikdy nekončí; velikost nastavuje `--stack-size`
stack-underflow = `{ $instruction }` potřebuje více hodnot, než je v zásobníku
    .label = není co odebrat
    .help = některá dřívější instrukce nevložila svůj výsledek, nebo se jedna hodnota odebrala dvakrát
out-of-memory = počítači došla paměť pro oblast: { $space }
    .label = potřebný počet buněk: { $size }
    .help = program žádá příliš mnoho, nebo limit jako `ulimit -v` nechává programu pilha příliš málo
heap-exhausted = halda je plná
    .label = její počet buněk ({ $size }) nestačí
    .help = hledejte alokaci v cyklu nebo příliš velký blok; velikost nastavuje `--heap-size`
end-of-input = program čte, ale vstup už skončil
    .label = není co číst
    .help = zadejte další vstup z klávesnice nebo pomocí `--input SOUBOR`
bad-input-integer = na vstupu se očekává celé číslo, ale načteno bylo `{ $text }`
    .label = čte 32bitové celé číslo
    .help = zkontrolujte, zda jsou hodnoty na vstupu v pořadí, v jakém je program čte
bad-input-real = na vstupu se očekává číslo, ale načteno bylo `{ $text }`
    .label = čte reálné číslo
    .help = zkontrolujte, zda jsou hodnoty na vstupu v pořadí, v jakém je program čte
bad-jump = skok na adresu { $target } mimo kód
    .label = kód má adresy od { $first } do { $last }
    .help = cíl nejspíš nebyl doplněn, nebo se počítá od nesprávného místa
bad-return = návrat na adresu { $target } mimo kód
    .label = kód má adresy od { $first } do { $last }
    .help = tato hodnota není návratová adresa: něco nad ní zůstalo, nebo ji něco přepsalo
fell-off-code = program běžel dál za konec kódu
    .label = poslední instrukce
    .help = kód musí končit instrukcí návratu nebo skoku
cut-instruction = kód končí uprostřed této instrukce
    .label = chybí její operandy
    .help = soubor je neúplný, nebo skok míří doprostřed jiné instrukce

## Limits

step-limit = běh zastaven na limitu { $limit ->
        [one] jednoho kroku
       *[other] { $limit } kroků
    }
    .label = následující instrukce
    .help = jde-li o nekonečný cyklus, zkontrolujte jeho podmínku a cíl skoku; limit nastavuje `--max-steps`
    .source-help = jde-li o nekonečný cyklus, zkontrolujte, zda jeho tělo mění to, co podmínka porovnává
time-limit = běh zastaven na časovém limitu { $seconds } s, po { $steps ->
        [one] jednom kroku
       *[other] { $steps } krocích
    }
    .label = následující instrukce
    .help = jde-li o nekonečný cyklus, zkontrolujte jeho podmínku a cíl skoku; limit nastavuje `--timeout`
    .source-help = jde-li o nekonečný cyklus, zkontrolujte, zda jeho tělo mění to, co podmínka porovnává
time-limit-waiting = běh zastaven na časovém limitu { $seconds } s při čekání na vstup
    .label = zde se čte
    .help = zadejte programu vstup z klávesnice nebo pomocí `--input SOUBOR`
output-limit = běh zastaven na limitu { $limit ->
        [one] jednoho bajtu
       *[other] { $limit } bajtů
    } výstupu
    .label = vypisuje přes limit
    .help = hledejte cyklus, který vypisuje a nikdy neskončí; limit nastavuje `--max-output`
interrupted = běh přerušen po { $steps ->
        [one] jednom kroku
       *[other] { $steps } krocích
    }
    .label = program byl zde
interrupted-waiting = běh přerušen při čekání na vstup
    .label = zde se čte
output-closed = výstup byl uzavřen dříve, než program skončil

## Warnings

course-limit = školní VM by se zde zastavil: jeho { $space } má jen { $size ->
        [one] jednu buňku
        [few] { $size } buňky
       *[other] { $size } buněk
    }
    .label = potřebuje více
    .help = běh pokračuje; s `--course-limits` se zde zastaví také
ran-past-end = program běžel dál za poslední instrukci
    .label = za ní už nic není
    .help = ukončete program instrukcí, která stroj zastaví
input-read-as-zero = vstup `{ $text }` není celé číslo a byl načten jako 0
    .label = čte jeden řádek
    .help = pište každé číslo na samostatný řádek; u dalších takových čtení se už varování neobjeví
input-ended-read-as-zero = vstup skončil, a proto byla načtena 0
    .label = čte jeden řádek
    .help = u dalších takových čtení se už varování neobjeví

## Notes under a fault

stack-is-empty = zásobník je prázdný
printed-nothing = program nic nevypsal a jeho hlavní blok nemá žádné proměnné
printed-nothing-variables = program nic nevypsal; toto jsou proměnné jeho hlavního bloku na konci
printed-nothing-more = … a další ({ $count }), které uvádí `--report`
printed-nothing-stores = `--print-stores` vypíše každou hodnotu při jejím uložení
stack-holds = zásobník obsahuje { $depth ->
        [one] jednu hodnotu
        [few] { $depth } hodnoty, vrchol je poslední
       *[other] { $depth } hodnot, vrchol je poslední
    }: { $values }
stack-effect = účinek `{ $instruction }` na zásobník: { $effect }
chain-of-calls = probíhající volání, od nejvnitřnějšího:
call-at-address = `{ $call }` na adrese { $address }
call-at-line = `{ $call }` na adrese { $address }, řádek { $line }
calls-repeat = … { $calls ->
        [one] toto volání se opakuje
        [few] tato { $calls } volání se opakují
       *[other] těchto { $calls } volání se opakuje
    } { $times ->
        [one] ještě jednou
       *[other] ještě { $times }krát
    }
calls-left-out = … { $count ->
        [one] jedno další volání
        [few] { $count } další volání
       *[other] { $count } dalších volání
    }

## --stats

statistics-steps = kroky: { $steps }
statistics-calls = volání: { $calls }, největší hloubka vnoření { $depth }
statistics-peak = nejvyšší využití paměti, { $space }: { $cells ->
        [one] 1 buňka
        [few] { $cells } buňky
       *[other] { $cells } buněk
    }
