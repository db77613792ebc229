ujvm-about = µJVM, stroj z předmětu překladače na UFAM v Manausu
ujvm-about-up = číslování ze studijního materiálu, se signaturou UP
ujvm-about-uc = číslování školních nástrojů, se signaturou UC

## The object file

ujvm-truncated = objektový soubor končí na bajtu { $end }: podle hlavičky mají kód a řetězce { $claimed } B, ale následuje jen { $actual } B
    .help = zkontrolujte, zda překladač soubor zavírá a zda velikost na bajtu 2 nezahrnuje 18 bajtů hlavičky
ujvm-bad-header = položka hlavičky { $field } na bajtu { $offset } má hodnotu { $value }; musí být od { $least } do { $most }
    .help = za signaturou následuje velikost kódu a řetězců, počet globálních proměnných, mainPC a strzStart, vše po čtyřech bajtech od nejvýznamnějšího
ujvm-trailing-bytes = { bytecode-trailing-bytes }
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
    .help = { bytecode-listing-edited }
ujvm-address-too-large = adresa { $address } překračuje limit µJVM, který je { $most }
    .label = operand má jen 16 bitů

## Faults

ujvm-bad-string = `{ $instruction }` ukazuje za konec objektového souboru
    .label = žádný řetězec tam není
    .help = adresa řetězce se počítá od začátku kódu a velikost v hlavičce musí zahrnovat i řetězce
ujvm-unknown-opcode = instrukce s kódem operace { $opcode } neexistuje
    .label = není instrukce
    .help = skok možná míří doprostřed operandu, nebo kódy patří druhému dialektu: `enter` je 27 se signaturou UP a 26 s UC

## Findings of `check`

ujvm-string-in-code = adresa { $address } leží v kódu, ne mezi řetězci
    .label = vypíše instrukce jako text
    .help = adresa řetězce se počítá od začátku kódu: přičtěte velikost kódu, jakmile je známa
ujvm-inside-string = adresa { $address } leží uprostřed řetězce
    .label = vypíše jen jeho konec
    .help = každý řetězec počítejte v bajtech, včetně koncové nuly
ujvm-endless-string = řetězec na adrese { $address } nemá koncovou nulu
    .label = sahá až na konec objektu

## Instructions, for `explain` and the manual

ujvm-op-load = { bytecode-op-load }
ujvm-op-store = { bytecode-op-store }
ujvm-op-getstatic = { bytecode-op-getstatic }
ujvm-op-putstatic = { bytecode-op-putstatic }
ujvm-op-const = { bytecode-op-const }
ujvm-op-add = { bytecode-op-add }
ujvm-op-sub = { bytecode-op-sub }
ujvm-op-mul = { bytecode-op-mul }
ujvm-op-div = { bytecode-op-div }
ujvm-op-rem = { bytecode-op-rem }
ujvm-op-neg = { bytecode-op-neg }
ujvm-op-newarray = Alokuje pole nul.
ujvm-op-aload = { bytecode-op-aload }
ujvm-op-astore = { bytecode-op-astore }
ujvm-op-arraylength = { bytecode-op-arraylength }
ujvm-op-pop = { bytecode-op-pop }
ujvm-op-jmp = { bytecode-op-jmp }
ujvm-op-jeq = { bytecode-op-jeq }
ujvm-op-jne = { bytecode-op-jne }
ujvm-op-jlt = { bytecode-op-jlt }
ujvm-op-jle = { bytecode-op-jle }
ujvm-op-jgt = { bytecode-op-jgt }
ujvm-op-jge = { bytecode-op-jge }
ujvm-op-call = { bytecode-op-call }
ujvm-op-return = { bytecode-op-return }
ujvm-op-enter = { bytecode-op-enter }
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-exit = { bytecode-op-exit }
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-printi = Vypíše celé číslo, bez mezery a bez konce řádku.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-scani = Přečte řádek jako celé číslo, nebo jako 0, pokud jím není.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-prints = Vypíše řetězec na adrese operandu, až po nulový bajt.
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
ujvm-op-trap = { bytecode-op-trap }
    .dialects = Její operační kód je v `uc` o jedna nižší než v `up`.
