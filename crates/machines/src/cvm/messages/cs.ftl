cvm-about = CVM, stroj z předmětu programování na univerzitě Ca' Foscari v Benátkách

cvm-space-registers = sada registrů

## Files

cvm-text-ignored = text `{ $text }` byl ignorován
    .label = není číslo
    .help = komentář začněte znakem `;`
cvm-numbers-ignored = z tohoto řádku bylo načteno jen první číslo
    .label = ignorováno
    .help = pište jedno číslo na řádek a zkontrolujte počet na začátku souboru
cvm-wrong-count = uvedený počet je { $count }, ale { $actual ->
        [one] následuje jedno slovo
        [few] následují { $actual } slova
       *[other] následuje { $actual } slov
    }
    .label = má být { $actual }
    .help = načtena byla všechna; jiný VM jich může načíst jen uvedený počet
cvm-three-numbers = na každém řádku jsou tři čísla, a tak soubor pro CVM nevypadá
    .label = tři čísla
    .help = jde-li o instrukce PL/0 s kódy z materiálů KIV/FJP, kde 7 je RET a 8 je INT, použijte `-m pl0`; kódy jiných kurzů tam znamenají něco jiného
cvm-rows-of-numbers = na každém řádku je několik čísel ({ $count }), a tak soubor pro CVM nevypadá
    .help = `pilha machines` vypíše stroje, které pilha spouští
cvm-expected-register = očekává se registr, ale je zde `{ $text }`
    .label = registry jsou R0 až R31
cvm-mov-register = MOV očekává číslo, ne registr `{ $text }`
    .label = musí být číslo
    .help = registr zkopírujete tak, že na něj použijete PUSH a na druhý POP
cvm-no-such-register = registr `{ $text }` neexistuje
    .label = registry jsou R0 až R31
cvm-faults-when-reached = pokud program dojde k této instrukci, skončí chybou

## Faults

cvm-empty-stack = `{ $instruction }` potřebuje hodnotu, ale zásobník je prázdný
    .label = není co odebrat
    .help = JZ, JPOS a JNEG odebírají hodnotu, i když neskočí, a RET potřebuje adresu, kterou vložila instrukce CALL
cvm-bad-register = registr R{ $address } neexistuje
    .label = registry jsou R0 až R31
    .help = výše možná chybí slovo, nebo skok míří doprostřed instrukce
cvm-overflow = výsledek `{ $instruction }` se nevejde do 32 bitů
    .label = operandy jsou { $left } a { $right }
    .help = výsledek musí být od -2147483648 do 2147483647
cvm-unknown-opcode = instrukce s kódem operace { $opcode } neexistuje
    .label = není instrukce
    .help = výše možná chybí slovo, nebo skok míří doprostřed instrukce; adresy počítají slova od 0, bez úvodního počtu
cvm-other-exam = instrukce s kódem operace { $opcode } neexistuje; kódy 71 až 83 patří k jiné zkoušce z tohoto předmětu
    .label = není instrukce tohoto stroje
    .help = soubory z oné zkoušky mají také příponu `.cvm`, ale jsou pro jiný stroj

## Instructions, for `explain` and the manual

cvm-op-halt = Ukončí běh.
cvm-op-display = Vypíše registr a konec řádku.
cvm-op-print_stack = Vypíše horních n buněk od nejvyšší a žádnou neodebere.
cvm-op-push = Uloží registr na zásobník.
cvm-op-pop = Odebere hodnotu do registru.
cvm-op-mov = Nastaví registr na číslo n.
cvm-op-call = Uloží následující adresu na zásobník a skočí.
cvm-op-ret = Odebere adresu a skočí na ni.
cvm-op-jmp = Skočí na návěští.
cvm-op-jz = Vždy odebere hodnotu a skočí, je-li nulová.
cvm-op-jpos = Vždy odebere hodnotu a skočí, je-li kladná.
cvm-op-jneg = Vždy odebere hodnotu a skočí, je-li záporná.
cvm-op-add = Uloží na zásobník a + b, kde a je první registr a b druhý.
cvm-op-sub = Uloží na zásobník a - b, kde a je první registr a b druhý.
cvm-op-mul = Uloží na zásobník a × b, kde a je první registr a b druhý.
cvm-op-div = Uloží na zásobník a / b, kde a je první registr a b druhý.
