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
page-link-has-step = Tento odkaz vznikl v kroku
page-link-damaged = Odkaz je poškozený, možná zkrácený, a nebyl otevřen.
page-saved-damaged = Práce uložená v tomto prohlížeči je poškozená a nebyla otevřena.
page-too-new = Tato práce pochází z novější verze stránky a nebyla otevřena.
page-not-saved = Tento prohlížeč nemůže vaši práci uložit, takže se obnovením stránky ztratí.
page-built-with-warning = Soubor je sestaven, s varováním:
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
