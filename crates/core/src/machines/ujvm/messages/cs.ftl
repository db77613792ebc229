ujvm-about = µJVM, stroj z předmětu překladače na UFAM v Manausu
ujvm-about-up = číslování ze studijního materiálu, se signaturou UP
ujvm-about-uc = číslování školních nástrojů, se signaturou UC

ujvm-space-expressions = zásobník výrazů
ujvm-space-frames = zásobník rámců
ujvm-space-globals = datová oblast

## The object file

ujvm-short-header = objektový soubor končí na bajtu { $size }, uvnitř své 18bajtové hlavičky
    .help = zkontrolujte, zda překladač soubor po zápisu zavírá
ujvm-truncated = objektový soubor končí na bajtu { $end }: podle hlavičky mají kód a řetězce { $claimed } B, ale následuje jen { $actual } B
    .help = zkontrolujte, zda překladač soubor zavírá a zda velikost na bajtu 2 nezahrnuje 18 bajtů hlavičky
ujvm-little-endian = velikost na bajtu 2 objektového souboru je { $claimed }, ale za hlavičkou následuje jen { $actual } B
    .help = bajty velikosti jsou v opačném pořadí: zapisujte každé číslo od nejvýznamnějšího bajtu
ujvm-bad-header = položka hlavičky { $field } na bajtu { $offset } má hodnotu { $value }; musí být od { $least } do { $most }
    .help = za signaturou následuje velikost kódu a řetězců, počet globálních proměnných, mainPC a strzStart, vše po čtyřech bajtech od nejvýznamnějšího
ujvm-trailing-bytes = objektový soubor má končit na bajtu { $end }, ale { $count ->
        [one] následuje ještě jeden bajt
        [few] následují ještě { $count } bajty
       *[other] následuje ještě { $count } bajtů
    }
    .help = stejně jako ve školním VM se přebytek nenačte; velikost na bajtu 2 musí zahrnovat kód i řetězce
ujvm-dialect-ignored = tento objektový soubor je v dialektu `{ $actual }`, a proto byl `{ $chosen }` ignorován
    .help = o dialektu objektového souboru rozhoduje jeho hlavička

## Assembly and listings

ujvm-dialect-assumed = dialekt nebyl zadán, překládá se pro `up`
    .label = v `uc` má jiný kód operace
    .help = školní VM načte jen `-m ujvm:uc`; `-m ujvm:up` potvrdí číslování ze studijního materiálu
ujvm-bad-magic = signatura musí být UP nebo UC, ne `{ $text }`
    .label = neznámá signatura
ujvm-wrong-size = hlavička uvádí { $claimed } B, ale výpis má { $actual } B
    .label = kód a řetězce dohromady
    .help = výpis je neúplný nebo byl upraven; `pilha list --labels` vytvoří podobu, kterou lze bezpečně upravovat
ujvm-use-labels = výše nejspíš přibyl nebo ubyl řádek; `pilha list --labels` vytvoří podobu, kterou lze bezpečně upravovat
ujvm-address-too-large = adresa { $address } překračuje limit µJVM, který je { $most }
    .label = operand má jen 16 bitů

## Faults

ujvm-frames-overflow = zásobník rámců je plný
    .label = jeho počet buněk ({ $size }) nestačí
    .help = obvyklou příčinou je nekonečná rekurze; velikost nastavuje `--stack-size`
ujvm-no-frame = `{ $instruction }` nemá rámec, který by se dal opustit
    .label = zásobník rámců je prázdný
    .help = každému `exit` musí předcházet `enter`; zkontrolujte, zda funkce i mainPC začínají svým `enter`
ujvm-bad-local = tato lokální proměnná je na adrese { $address }, mimo zásobník rámců
    .label = jeho buňky jsou od 0 do { $last }
    .help = ukazatel rámce je chybný: zkontrolujte, zda má každé `enter` právě jedno `exit`
ujvm-bad-global = globální proměnná { $address } neexistuje
    .label = { $size ->
        [0] hlavička nedeklaruje žádné globální proměnné
        [one] hlavička deklaruje jen globální proměnnou 0
       *[other] hlavička deklaruje jen globální proměnné 0 až { $last }
    }
    .help = velikost dat v hlavičce musí být o jedna větší než číslo nejvyšší použité globální proměnné
ujvm-bad-array = adresa { $address } je mimo haldu, takže toto není pole
    .label = celé číslo je použito jako pole
    .help = vložte nejprve pole, pak index a u `astore` nakonec hodnotu
ujvm-bad-string = `{ $instruction }` ukazuje za konec objektového souboru
    .label = žádný řetězec tam není
    .help = adresa řetězce se počítá od začátku kódu a velikost v hlavičce musí zahrnovat i řetězce
ujvm-null = toto pole je null
    .label = odkaz na něj je 0
    .help = pole nebylo vytvořeno pomocí `newarray`, nebo byly pole a index vloženy v opačném pořadí
ujvm-bad-index = index { $index } je mimo meze pole délky { $length }
    .label = index musí být alespoň 0 a menší než { $length }
    .help = zkontrolujte mez cyklu a zda se pole vkládá před indexem
ujvm-negative-size = pole nemůže mít délku { $length }
    .label = odebírá zápornou délku
ujvm-missing-return = funkce bez příkazu return
    .label = funkce došla na konec bez výsledku
    .help = ve funkci, která vrací hodnotu, musí každá cesta končit příkazem `return`
ujvm-trap = program se sám zastavil instrukcí trap { $number }
    .label = tato instrukce trap
ujvm-unknown-opcode = instrukce s kódem operace { $opcode } neexistuje
    .label = není instrukce
    .help = skok možná míří doprostřed operandu, nebo kódy patří druhému dialektu: `enter` je 27 se signaturou UP a 26 s UC
ujvm-return-without-exit = rámec je stále otevřený: před `return` musí být `exit`

## Findings of `check`

ujvm-parameters-beyond-frame = velikost tohoto rámce je { $cells }, ale jen parametrů má { $parameters }
    .label = rámec je příliš malý
    .help = druhý operand počítá parametry a lokální proměnné dohromady
ujvm-signed-operand = VM kurzu čte operand { $value } jako záporné číslo
    .label = větší než { $most }
ujvm-string-in-code = adresa { $address } leží v kódu, ne mezi řetězci
    .label = vypíše instrukce jako text
    .help = adresa řetězce se počítá od začátku kódu: přičtěte velikost kódu, jakmile je známa
ujvm-inside-string = adresa { $address } leží uprostřed řetězce
    .label = vypíše jen jeho konec
    .help = každý řetězec počítejte v bajtech, včetně koncové nuly
ujvm-endless-string = řetězec na adrese { $address } nemá koncovou nulu
    .label = sahá až na konec objektu

## Instructions, for `explain` and the manual

ujvm-op-load = Uloží na zásobník lokální proměnnou `b`, buňku na FP + `b`.
ujvm-op-store = Odebere hodnotu a zapíše ji do lokální proměnné `b`.
ujvm-op-getstatic = Uloží na zásobník globální proměnnou `s`.
ujvm-op-putstatic = Odebere hodnotu a zapíše ji do globální proměnné `s`.
ujvm-op-const = Uloží na zásobník 32bitové celé číslo `w`.
ujvm-op-add = Sečte.
ujvm-op-sub = Odečte horní hodnotu od té pod ní.
ujvm-op-mul = Vynásobí.
ujvm-op-div = Vydělí a číslem b a zaokrouhlí k nule.
ujvm-op-rem = Zbytek po dělení a číslem b, se znaménkem a.
ujvm-op-neg = Změní znaménko.
ujvm-op-newarray = Alokuje pole nul.
ujvm-op-aload = Přečte prvek. Indexy se počítají od 0.
ujvm-op-astore = Zapíše prvek.
ujvm-op-arraylength = Vrátí počet prvků.
ujvm-op-pop = Zahodí horní hodnotu.
ujvm-op-jmp = Skočí na návěští.
ujvm-op-jeq = Skočí, pokud a = b.
ujvm-op-jne = Skočí, pokud a ≠ b.
ujvm-op-jlt = Skočí, pokud a < b.
ujvm-op-jle = Skočí, pokud a ≤ b.
ujvm-op-jgt = Skočí, pokud a > b.
ujvm-op-jge = Skočí, pokud a ≥ b.
ujvm-op-call = Uloží následující adresu na `pstack` a skočí. Argumenty zůstávají na `estack`.
ujvm-op-return = Odebere adresu z `pstack` a skočí na ni. Je-li `pstack` prázdný, běh končí.
ujvm-op-enter = Uschová FP a otevře rámec. První operand je počet parametrů, které odebere; druhý je počet všech buněk, a ty zbylé začínají nulou.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-exit = Zruší rámec a obnoví FP.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-printi = Vypíše celé číslo, bez mezery a bez konce řádku.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-scani = Přečte řádek jako celé číslo, nebo jako 0, pokud jím není.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-prints = Vypíše řetězec na adrese operandu, až po nulový bajt.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-trap = Selže: s `missing-return`, je-li `b` 1, jinak s `trap`.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
