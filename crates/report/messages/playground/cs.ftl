## The page's labels

page-title = Hřiště pilha
page-program = Program
page-input = Vstup
page-output = Výstup
page-run = Spustit
page-stop = Zastavit
page-step = Krok
page-step-back = Krok zpět
page-continue = Pokračovat
page-rewind = Zpět na začátek
page-timeline = Časová osa
page-listing = Výpis
page-machine = Stroj
page-recognise = Rozpoznat stroj
page-examples = Příklady
page-open = Otevřít
page-download = Stáhnout
page-share = Sdílet
page-link = Odkaz
page-language = Jazyk
page-dark = Tmavý motiv
page-dismiss = Zavřít
page-messages = Zprávy
page-show-place = Ukázat v editoru
page-answer = Vaše odpověď
page-send = Odeslat
page-end-of-file = Konec souboru
page-print-stores = Vypsat každé STO
page-go-there = Přejít tam

## The picture

page-memory = Paměť
page-frames = Rámce
page-stack = Zásobník výrazů
page-globals = Globální data
page-heap = Halda
page-empty = prázdný
page-read = čteno
page-written = zapsáno
page-reference = reference
page-static-link = { role-static-link }
page-dynamic-link = { role-dynamic-link }
page-find-writer = Přejít na instrukci, která tuto hodnotu zapsala

## Hints and notices

page-program-hint = Napište nebo vložte program, případně sem přetáhněte soubor.
page-input-hint = Nechte prázdné, a program si o každý řádek řekne.
page-listing-hint = Ukažte na instrukci a uvidíte, co dělá. Zarážku nastavíte kliknutím na okraj nebo klávesou F9.
page-invalid = Program nelze spustit. Důvod je ve zprávách.
page-link-ready = Tento odkaz otevře vaši práci tak, jak je teď.
page-link-copied = Odkaz je zkopírován. Otevře vaši práci tak, jak je teď.
page-link-has-step = Tento odkaz vznikl v kroku %1.
page-link-damaged = Odkaz je poškozený, možná zkrácený, a nebyl otevřen.
page-saved-damaged = Část práce uložené v tomto prohlížeči je poškozená a nebyla otevřena.
page-too-new = Tato práce pochází z novější verze stránky a nebyla otevřena.
page-not-saved = Tento prohlížeč nemůže vaši práci uložit, takže se zavřením stránky ztratí. `Uložit` dá text jako soubor.
page-built-with-warning = Soubor je sestaven, s varováním: %1
page-unreadable = Soubor nelze přečíst.
page-crashed = Stroj selhal, možná pro nedostatek paměti. Váš text je v bezpečí; zkuste to znovu.

## Where the run is

playground-ready = Připraveno
playground-at-step = V kroku { $step } z { $furthest }
playground-moving = Běží: krok { $step }
playground-waiting = Čeká na řádek v kroku { $step }
playground-finished = Skončil v kroku { $step }
playground-failed = Chyba po kroku { $step }
playground-breakpoint = Zarážka.
playground-output-cut = Vynechané dřívější bajty: { $count }

## Programs and their files

page-my-work = Moje práce
page-untitled = bez názvu
page-new = Nový
page-rename = Přejmenovat
page-file-name = Název souboru
page-delete = Smazat
page-deleted = Soubor `%1` je smazán.
page-recently-deleted = Smazané: výběrem je obnovíte
page-undo = Vrátit zpět
page-save = Uložit
page-save-hint = Text jako soubor
page-download-hint = Sestavený soubor pro VM z kurzu
page-open-hint = Program a s ním jeho zdroj, mapa či stroj
page-not-built = Nic se nesestavilo, protože program má chyby. Jeho text dá `Uložit`.
page-link-local = Tato stránka je soubor v tomto počítači, takže odkaz funguje jen zde. Práci pošlete jako soubor z `Uložit`.
page-storage-full = Úložiště prohlížeče je plné, a tak vaši práci nelze uložit. `Uložit` dá text jako soubor a smazáním jiných programů uvolníte místo.
page-keep-damaged = Ponechat jako soubor
page-discard = Zahodit
page-forked = Jiná karta změnila `%1`. Obě verze najdete v nabídce `Moje práce`.
page-source = Zdroj
page-map = Mapa
page-description = Popis
page-remove = Odebrat %1
page-source-attached = `%1` se bere jako zdroj souboru `%2`.
page-edit-source = Raději ho upravit
page-is-it-source = Vytvořil váš překladač `%2` z `%1`?
page-compare = Porovnat je
page-described = Programy zde teď běží na stroji z `%1`. Nějaký napište, nebo přetáhněte jeho soubor.
page-preset = Ročník kurzu
page-no-preset = Libovolný rok

## Moving

page-intro = Napište program nebo vložte kód svého překladače a sledujte, jak ho zásobníkový stroj provádí, dopředu i pozpátku.
page-next-line = Další řádek
page-previous-line = Předchozí řádek
page-step-over = Přes volání
page-back-over = Zpět přes volání
page-step-out = Z funkce
page-back-out = Zpět k volání
page-play = Přehrát
page-speed = Rychlost
page-go-to-step = Jít na krok
page-more = Další
page-hexadecimal = Šestnáctkově
page-sanitizer = Sanitizér
page-sanitizer-hint = Zastaví při prvním použití nenastavené hodnoty a při podobných chybách
page-registers = Registry
page-integer = celé číslo
page-real = reálné číslo
page-string = řetězec
page-boolean = logická
page-use-machine = Použít %1
page-panes = Panely
page-resize-columns = Změnit šířku sloupců
page-resize-rows = Změnit výšku panelů

## Asking why

page-why = Proč?
page-click-hint = Klikněte na hodnotu a uvidíte proč
page-why-intro = Klikněte na cokoli vypsaného a uvidíte, jak se to spočítalo. Je-li to špatně, zadejte správný výsledek nebo přidejte zdroj, který četl váš překladač, a pilha vyhledá chybnou instrukci.
page-expected = Co má vypsat
page-ignore-blanks = Nehledět na mezery
page-add-source = Přidat zdroj
page-find-cause = Najít příčinu
page-searching = Hledám… Hledání ukončí `Zastavit`.
page-search-stopped = Hledání bylo zastaveno.
page-no-derivation = Nelze říct, jak se to spočítalo: před tím se vypsalo příliš mnoho.
page-repair = Opravit
page-try-it = Vyzkoušet
page-repaired = Toto je kopie s opravou. `%1` zůstává beze změny v nabídce `Moje práce`.
page-less-likely = { why-other-suspects }
page-decisions = { why-decisions }
page-how-computed = Jak se to spočítalo
page-part-hint = Kliknutím na část přejdete na její krok.
page-at-step = krok %1
page-at-line = řádek %1

## The reference

page-manual = Příručka
page-manual-hint = Napište program nebo zvolte stroj a objeví se zde jeho instrukce.
page-grammar = Gramatika
page-dialects = Dialekty
page-topic-program = Program
page-topic-declarations = Konstanty a proměnné
page-topic-expressions = Výrazy
page-topic-decisions = Větvení
page-topic-loops = Cykly
page-topic-functions = Funkce a procedury
page-topic-arrays = Pole
page-topic-classes = Třídy
page-topic-console = Čtení a výpis
page-topic-comments = Komentáře
page-keys = Klávesy
page-key-breakpoint = Nastavit nebo zrušit zarážku
page-key-indent = Zvětšit nebo zmenšit odsazení
page-key-leave = Opustit editor
page-key-search = Najít a nahradit
page-key-comment = Zakomentovat nebo odkomentovat
page-key-complete = Doplnit instrukci nebo klíčové slovo
page-key-value = Ve výstupu: vybrat hodnotu a zjistit proč
page-editor-keys = Tab odsazuje. Esc a pak Tab opustí editor.

## The editor's search and completion

page-search-find = Najít
page-search-replacement = Nahradit
page-search-next = další
page-search-previous = předchozí
page-search-all = vše
page-search-case = velikost písmen
page-search-regexp = regex
page-search-word = celá slova
page-search-replace = nahradit
page-search-replace-all = nahradit vše
page-search-close = zavřít
page-search-line = Jít na řádek
page-search-go = jít
page-completions = Návrhy

## What the toolchain says only on the page

playground-objection = Sanitizér zde běh zastavil.
playground-drop-source = je uveden zdroj `{ $text }`; přetáhněte sem i tento soubor
playground-source-unused = pilha neumí přeložit `{ $text }`, a tak nezná správný výstup. Napište, co má program vypsat.
playground-no-input = Program čte, ale nic nedostal. Vyplňte vstup, nebo ho spusťte a odpovězte, a pak se zeptejte znovu.
playground-choose-dialect = zvolte dialekt v nabídce strojů
playground-repaired = opraveno
playground-adds = Sčítá: odebere b a a, vloží a + b.
playground-subtracts = Odčítá: odebere b a a, vloží a - b.
playground-multiplies = Násobí: odebere b a a, vloží a × b.
playground-divides = Dělí: odebere b a a, vloží a / b.
playground-remainder = Odebere b a a, vloží zbytek po dělení a / b.
playground-compares = Porovnává: odebere b a a, vloží 1, pokud a { $relation } b, jinak 0.
playground-negates = Neguje: změní znaménko hodnoty na vrcholu.
playground-odd = Zjistí, zda je hodnota na vrcholu lichá; je-li sudá, nechá místo ní 0.
playground-returns = Vrátí se z procedury. V hlavním bloku ukončí běh.
playground-prints = Odebere číslo a vypíše ho.
playground-ends-line = Vypíše konec řádku.
playground-reads = Přečte číslo a vloží ho.

## Stand-ins for entries that name the command line

page-for-unknown-format-help = zvolte stroj v nabídce nahoře a uvidíte, co je na kterém řádku špatně
page-for-source-with-listing-help = ponechte jen zdroj bez nadpisů; výpis se pak objeví vedle
page-for-mj-dialect-assumed-help = { playground-choose-dialect }
page-for-mj-not-in-preset-help = pokud to váš kurz má, zvolte nad editorem jiný ročník
page-for-end-of-input-help = dejte mu více vstupu, nebo vstup vymažte a program si o každý řádek řekne
page-for-check-finds-this = to se pozná i bez spuštění: instrukce selže, kdykoli na ni dojde
page-for-check-explains-fault = našlo se to bez spuštění a je to pravděpodobná příčina chyby výše
page-for-why-unknown = Program doběhl. Má-li se hledat chyba, napište, co má vypsat, nebo přidejte jeho zdroj.
page-for-why-unsearched = Hledání dosáhlo limitu. Instrukce s nevyzkoušenými úpravami: { $count }. Pomůže kratší program nebo vstup.
page-for-why-blanks-count = Záleží i na mezerách a koncích řádků. Pokud byl správný výstup napsán ručně nebo vložen, zaškrtněte „Nehledět na mezery“.
page-for-why-still-flawed = kontrola nebo sanitizér má námitky i po této úpravě, takže chyba může být jinde, nebo není jediná
