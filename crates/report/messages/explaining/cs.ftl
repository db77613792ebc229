## The command

command-explain = Popíše instrukci nebo kód hlášení, s příklady
argument-word = Mnemonika jako OPR, nebo kód jako stack-underflow; bez něj se vypíší všechny
explain-unknown = `{ $text }` není instrukce ani kód hlášení
    .help = všechny vypíše `pilha explain`
explain-other-machine = `{ $machine }` nemá instrukci `{ $text }`
    .help = bez `-m` se vysvětlí pro stroje, které ji mají
explain-codes = Kódy hlášení
explain-stack = Zásobník
    .address = adresa
    .array = pole
    .condition = podmínka
    .exponent = exponent
    .fraction = desetinná_část
    .index = index
    .integer = celé_číslo
    .length = délka
    .level = úroveň
    .mantissa = mantisa
    .object = objekt
    .offset = offset
    .real = reálné_číslo
    .result = výsledek
    .size = velikost
    .table = tabulka
    .value = hodnota
    .whole = celá_část
    .width = šířka
explain-opcode = Operační kód
explain-other-names = Další názvy
explain-dialects = Dialekty
explain-only-in = Jen v { $names }.
explain-same-everywhere = Ve všech stejná.
explain-example = Příklad
explain-input = Vstup
explain-output = Výstup
explain-wrong = Špatně
explain-right = Správně
explain-repeats = ⟨N×…⟩ znamená N kopií textu.
explain-bytes = Soubory jsou binární: \xNN znamená jeden bajt.

## Faults

code-division-by-zero = Dělitel je 0. Dělitelem je pravý operand, který se ukládá poslední.
code-integer-overflow = Výsledek v CVM potřebuje více než 32 bitů.
code-stack-overflow = Zásobník je plný, většinou kvůli nekonečné rekurzi nebo cyklu, který hodnoty neodebírá.
code-stack-underflow = Instrukce potřebuje více hodnot, než je na zásobníku nebo než uložila její procedura.
code-heap-exhausted = Alokace se nevejde na haldu.
code-null-reference = Pole se používá dříve, než bylo vytvořeno.
code-index-out-of-bounds = Index je záporný, nebo není menší než délka pole.
code-negative-array-size = Pole se vytváří se zápornou délkou.
code-bad-address = Na dané adrese není žádná buňka.
code-bad-jump = Řízení opouští kód: skokem, návratem nebo přeběhnutím konce.
code-bad-register = CVM má jen registry R0 až R31.
code-bad-free = DEL dostane adresu, kterou NEW nikdy nevydala nebo která už byla uvolněna.
code-bad-operand = Operand nemá pro svou instrukci význam.
code-unknown-instruction = Běh dojde k neznámému operačnímu kódu, často proto, že skok skončil v operandu.
code-unknown-method = Tabulka virtuálního volání nemá metodu tohoto jména.
code-type-mismatch = Hodnota má nesprávný typ pro svou instrukci, nebo ve zdrojovém textu pro své místo.
code-bad-input = Vstup není toho typu, který program čte.
code-end-of-input = Program čte poté, co vstup skončil.
code-missing-return = Funkce s výsledkem dojde na konec bez návratu, tam, kam překladače dávají `trap 1`.
code-trap = Program se sám zastavil instrukcí `trap` s jiným číslem než 1.
code-assertion-failed = Vrchol zásobníku neodpovídal direktivě `&ASSERT_TOS`.

## Limits and warnings of a run

code-step-limit = Běh provedl tolik kroků, kolik dovoluje `--max-steps`.
code-time-limit = Běh trval tak dlouho, jak dovoluje `--timeout`.
code-output-limit = Program vypsal více, než dovoluje `--max-output`.
code-course-limit = Program překračuje mez VM kurzu, kterou pilha nemá.
code-ran-past-end = Program končí přeběhnutím poslední instrukce.
code-input-read-as-zero = Čtení nenašlo celé číslo a vrátilo 0, stejně jako VM kurzu.
code-real-division-by-zero = Reálné číslo bylo vyděleno nulou, což dává Infinity nebo NaN.
code-wrong-result = Program vypisuje něco jiného, než má, selže nebo neskončí. Příčinu hledá `pilha why`.

## Findings of `check` and the sanitizer

code-depth-mismatch = Dvě cesty se setkávají s různou hloubkou zásobníku, nebo dva návraty zanechávají různý počet hodnot. Skok míří špatně, nebo na jedné cestě chybí uložení či odebrání.
code-unbalanced-loop = Každý průchod cyklem zásobník zvětší nebo zmenší. Pokud cyklus hodnoty nesbírá záměrně, má špatný skok, nebo v něm chybí uložení či odebrání.
code-pops-variable = Chybí operand, a tak instrukce místo něj odebere proměnnou nebo odkaz.
code-unused-value = Hodnota se uloží na zásobník a nikdy se neodebere.
code-too-few-arguments = Procedura používá více hodnot volajícího, než jich volání uložilo.
code-jump-into-operand = Skok nebo volání míří dovnitř instrukce, takže se operand provede jako operační kód.
code-jump-off-by-one = Skok míří o jednu instrukci vedle kódu, ke kterému nic nevede, a nejspíš měl mířit na něj.
code-endless-loop = Z cyklu nevede žádná cesta ven a cyklus nečte vstup.
code-call-to-zero = Volání předává hodnotu na adresu 0, kde procedura žádnou nebere. Překladač nejspíš neznal adresu volaného.
code-unset-operand = Operand má všechny bity nastavené. Je to -1, kterou překladač nikdy nenahradil adresou ani počtem.
code-no-return-address = Návrat bere hodnotu, kterou nezanechalo žádné volání: na návratové adrese něco leží, nebo byla odebrána.
code-unbalanced-frame = Na některé cestě netvoří `enter` a `exit` dvojice.
code-outside-frame = Proměnná leží mimo svůj rámec. Zdánlivě funguje, dokud ji nepřepíše uložení hodnoty nebo volání.
code-link-overwritten = Zápis nebo uložení hodnoty přepíše jeden ze tří odkazů na začátku rámce.
code-level-too-deep = Úroveň sleduje více statických odkazů, než je obklopujících procedur.
code-inconsistent-level = Volání se neshodují v tom, která procedura volaného obklopuje, a ten tak nachází různé vnější proměnné.
code-wrong-cell-type = Hodnota se ukládá do buňky alokované pro jiný typ. Celé číslo v reálné buňce nevadí.
code-not-an-array = Na místě pole nebo objektu je použito celé číslo.
code-wrong-element-size = Pole bajtů se čte nebo zapisuje po slovech, nebo naopak.
code-not-a-string = Operand instrukce `prints` není začátkem úplného řetězce.
code-unreachable-code = K některým instrukcím nevede žádná cesta. Nevadí to, pokud na ně neměl mířit skok.
code-uninitialized-value = Hodnota z buňky, do které nic nezapsalo, se vypisuje, testuje, používá ve výpočtu nebo jako adresa.
code-use-after-free = Blok se čte nebo zapisuje poté, co jej DEL uvolnila.
code-header-overwritten = Zápis zasáhne dvě buňky před blokem, kde má alokátor jeho velikost a značku.
code-outside-block = Adresa na haldě neleží v žádném alokovaném bloku, nebo je položka mimo svůj objekt.
code-memory-leak = Program končí, zatímco bloky z NEW jsou stále alokované.
code-check-incomplete = Program má přes milion instrukcí, nebo jeho procedury sdílejí tolik kódu, že `check` skončil předčasně.

## Files, listings and assembly

code-empty-program = Soubor neobsahuje žádné instrukce.
code-file-too-large = Soubor s programem smí mít nejvýše 16 MiB.
code-not-a-program = Soubor je binární a není objektem žádného stroje.
code-unknown-format = Text neumí přečíst žádný stroj. Zadejte jej pomocí `-m` a uvidíte, co je na kterém řádku špatně.
code-wrong-machine = Soubor je pro jiný stroj, než který byl zadán.
code-dialect-assumed = Výsledek závisí na dialektu, který musela pilha odhadnout.
code-dialect-ignored = O dialektu objektu rozhoduje jeho hlavička, ať `-m` říká cokoli.
code-truncated-object = Objekt je kratší, než uvádí jeho hlavička.
code-trailing-bytes = Objekt je delší, než uvádí jeho hlavička, a zbytek se nenačte.
code-bad-header = Pole v hlavičce objektu má nemožnou hodnotu.
code-bad-entry = Program začíná tam, kde není žádná instrukce.
code-unknown-mnemonic = Stroj, nebo tento jeho dialekt, takovou instrukci nemá.
code-missing-operand = Instrukci chybí operand.
code-invalid-operand = Operand není toho druhu, který instrukce přijímá.
code-unexpected-text = Text stojí tam, kde nemůže být instrukce ani operand.
code-number-out-of-range = Číslo je pro své místo příliš velké.
code-missing-label = Návěští je použito, ale není definováno.
code-duplicate-label = Návěští je definováno dvakrát.
code-unpatched-jump = Skok má stále zástupnou hodnotu, kterou měl překladač nahradit.
code-bad-numbering = Řádky výpisu přeskakují nebo opakují číslo, takže jeho skokům nelze věřit.
code-wrong-address = Řádek výpisu uvádí jinou adresu, než jakou má.
code-wrong-count = Počet na začátku souboru CVM neodpovídá počtu jeho slov.
code-text-ignored = Text, který není kódem ani komentářem, byl přeskočen.
code-bad-map = Mapa z kódu na řádky zdroje je poškozená, nebo patří k jinému kódu. Program běží stejně jako bez ní.
code-unknown-directive = Direktiva PL/0 je neznámá a ignoruje se.
code-unclosed-string = Řetězci chybí koncová uvozovka.
code-unclosed-comment = Komentář je otevřen a nikdy neuzavřen.
code-more-findings = Zobrazuje se jen prvních 100 chyb a prvních 100 varování souboru.

## Source

code-syntax-error = Text neodpovídá gramatice jazyka.
code-unclosed-block = Blok je otevřen a nikdy neuzavřen.
code-not-in-language = Konstrukce patří do C, Pascalu nebo jiného Portugolu, ne do tohoto jazyka.
code-undeclared-name = Jméno je použito bez předchozí deklarace.
code-duplicate-name = Jméno je v jednom rozsahu deklarováno dvakrát.
code-misused-name = Jméno je pro své místo nesprávného druhu, například konstanta, do níž se přiřazuje.
code-wrong-argument-count = Volání má více nebo méně argumentů, než má funkce parametrů.
code-bad-return = Návrat má hodnotu tam, kde se žádná nečeká, nebo mu chybí.
code-missing-main = Program v uC nemá `void main()`.
code-bad-main = V uC nemá `main` výsledek ani parametry.
code-duplicate-case = Dvě větve mají stejnou hodnotu, takže druhá se nikdy nezvolí.
code-zero-step = Cyklus `para` s `passo 0` nikdy nedosáhne své meze.
code-string-spans-lines = Řetězec obsahuje konec řádku, což často znamená chybějící uvozovku.
code-no-input = Program čte, ale jeho dialekt na to nemá instrukci.
code-nesting-too-deep = Bloky, procedury a závorky jsou dohromady vnořeny hlouběji než 256 úrovní.
code-program-too-large = Program potřebuje více kódu nebo proměnných, než dokážou operandy stroje adresovat.

## Commands, settings and suites

code-usage = Příkazový řádek je chybný. `pilha help PŘÍKAZ` ukáže argumenty příkazu.
code-unknown-machine = Žádný stroj ani dialekt se tak nejmenuje. Vypíše je `pilha machines`.
code-cannot-read = Soubor nebo standardní vstup nelze číst.
code-cannot-write = Do souboru nebo na standardní výstup nelze zapisovat.
code-would-overwrite = Příkaz měl zapsat do souboru, který sám čte.
code-bad-settings = `pilha.toml` není platný TOML, nebo má některé nastavení chybnou hodnotu.
code-unknown-setting = `pilha.toml` má klíč, který pilha nezná a ignoruje.
code-interrupted = Běh byl zastaven zvenčí, klávesami Ctrl-C nebo zavřením výstupu.
code-directive = Výstup direktivy PL/0, například `&STK`. Není to chyba.
code-bad-suite = Složku s testy nelze v této podobě použít, nebo některý její soubor nepatří k žádnému testu.
code-bad-class = Složku s odevzdanými řešeními nelze v této podobě ohodnotit, nebo byla její část vynechána.
code-bad-command = Příkaz pro překladač, VM nebo sestavení studenta je chybně zapsán, nebo nemůže být tím, co bylo míněno.
code-bad-results = Uložené výsledky hodnocení nelze přečíst, nebo k sobě nepatří.
