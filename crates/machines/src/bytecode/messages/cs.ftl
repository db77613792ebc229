bytecode-space-expressions = zásobník výrazů
bytecode-space-frames = zásobník rámců
bytecode-space-globals = datová oblast

## Files

bytecode-short-header = objektový soubor končí na bajtu { $end }, uvnitř své hlavičky o { $header } bajtech
    .help = zkontrolujte, zda překladač soubor po zápisu zavírá
bytecode-little-endian = velikost na bajtu 2 objektového souboru je { $claimed }, ale za hlavičkou následuje jen { $actual } B
    .help = bajty velikosti jsou v opačném pořadí: zapisujte každé číslo od nejvýznamnějšího bajtu
bytecode-trailing-bytes = objektový soubor má končit na bajtu { $end }, ale { $count ->
        [one] následuje ještě jeden bajt
        [few] následují ještě { $count } bajty
       *[other] následuje ještě { $count } bajtů
    }
bytecode-listing-edited = výpis je neúplný nebo byl upraven; `pilha list --labels` vytvoří podobu, kterou lze bezpečně upravovat
bytecode-use-labels = výše nejspíš přibyl nebo ubyl řádek; `pilha list --labels` vytvoří podobu, kterou lze bezpečně upravovat

## Faults

bytecode-frames-overflow = zásobník rámců je plný
    .label = jeho počet buněk ({ $size }) nestačí
    .help = obvyklou příčinou je nekonečná rekurze; velikost nastavuje `--stack-size`
bytecode-no-frame = `{ $instruction }` nemá rámec, který by se dal opustit
    .label = zásobník rámců je prázdný
    .help = každému `exit` musí předcházet `enter`; zkontrolujte, zda funkce i mainPC začínají svým `enter`
bytecode-bad-local = tato lokální proměnná je na adrese { $address }, mimo zásobník rámců
    .label = jeho buňky jsou od 0 do { $last }
    .help = ukazatel rámce je chybný: zkontrolujte, zda má každé `enter` právě jedno `exit`
bytecode-bad-global = globální proměnná { $address } neexistuje
    .label = { $size ->
        [0] hlavička nedeklaruje žádné globální proměnné
        [one] hlavička deklaruje jen globální proměnnou 0
       *[other] hlavička deklaruje jen globální proměnné 0 až { $last }
    }
    .help = velikost dat v hlavičce musí být o jedna větší než číslo nejvyšší použité globální proměnné
bytecode-bad-array = adresa { $address } je mimo haldu, takže toto není pole
    .label = celé číslo je použito jako pole
    .help = vložte nejprve pole, pak index a u `astore` nakonec hodnotu
bytecode-null = toto pole je null
    .label = odkaz na něj je 0
    .help = pole nebylo vytvořeno pomocí `newarray`, nebo byly pole a index vloženy v opačném pořadí
    .source-help = deklarace pole nevytvoří: nejprve mu přiřaďte `new int[n]` v uC a MicroJavě, nebo `novo inteiro[n]` v uPortugolu
bytecode-bad-index = index { $index } je mimo meze pole délky { $length }
    .label = index musí být alespoň 0 a menší než { $length }
    .help = zkontrolujte mez cyklu a zda se pole vkládá před indexem
    .source-help = indexy začínají nulou, poslední je tedy délka minus 1; zkontrolujte mez cyklu
bytecode-negative-size = pole nemůže mít délku { $length }
    .label = odebírá zápornou délku
bytecode-missing-return = funkce bez příkazu return
    .label = funkce došla na konec bez výsledku
    .help = ve funkci, která vrací hodnotu, musí každá cesta končit příkazem `return`
bytecode-trap = program se sám zastavil instrukcí trap { $number }
    .label = tato instrukce trap
bytecode-return-without-exit = rámec je stále otevřený: před `return` musí být `exit`

## Findings of `check`

bytecode-parameters-beyond-frame = velikost tohoto rámce je { $cells }, ale jen parametrů má { $parameters }
    .label = rámec je příliš malý
    .help = druhý operand počítá parametry a lokální proměnné dohromady
bytecode-signed-operand = VM kurzu čte operand { $value } jako záporné číslo
    .label = větší než { $most }

## Instructions that both machines have

bytecode-op-load = Uloží na zásobník lokální proměnnou `b`, buňku na FP + `b`.
bytecode-op-store = Odebere hodnotu a zapíše ji do lokální proměnné `b`.
bytecode-op-getstatic = Uloží na zásobník globální proměnnou `s`.
bytecode-op-putstatic = Odebere hodnotu a zapíše ji do globální proměnné `s`.
bytecode-op-const = Uloží na zásobník 32bitové celé číslo `w`.
bytecode-op-add = Sečte.
bytecode-op-sub = Odečte horní hodnotu od té pod ní.
bytecode-op-mul = Vynásobí.
bytecode-op-div = Vydělí a číslem b a zaokrouhlí k nule.
bytecode-op-rem = Zbytek po dělení a číslem b, se znaménkem a.
bytecode-op-neg = Změní znaménko.
bytecode-op-aload = Přečte prvek. Indexy se počítají od 0.
bytecode-op-astore = Zapíše prvek.
bytecode-op-arraylength = Vrátí počet prvků.
bytecode-op-pop = Zahodí horní hodnotu.
bytecode-op-jmp = Skočí na návěští.
bytecode-op-jeq = Skočí, pokud a = b.
bytecode-op-jne = Skočí, pokud a ≠ b.
bytecode-op-jlt = Skočí, pokud a < b.
bytecode-op-jle = Skočí, pokud a ≤ b.
bytecode-op-jgt = Skočí, pokud a > b.
bytecode-op-jge = Skočí, pokud a ≥ b.
bytecode-op-call = Uloží následující adresu na `pstack` a skočí. Argumenty zůstávají na `estack`.
bytecode-op-return = Odebere adresu z `pstack` a skočí na ni. Je-li `pstack` prázdný, běh končí.
bytecode-op-enter = Uschová FP a otevře rámec. První operand je počet parametrů, které odebere; druhý je počet všech buněk, a ty zbylé začínají nulou.
bytecode-op-exit = Zruší rámec a obnoví FP.
bytecode-op-trap = Selže: s `missing-return`, je-li `b` 1, jinak s `trap`.
