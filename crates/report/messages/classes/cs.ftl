## --help

option-worksheet = Zapsat jako tabulku kopii tohoto klasifikačního archu z Moodlu s vyplněnými známkami
option-roster = Zapsat jako tabulku kopii tohoto seznamu studentů v CSV se sloupcem bodů
usage-two-rosters = `--worksheet` a `--roster` nelze zadat zároveň

## The trial

role-wrapper = obalový příkaz
wrap-fails = příkaz z `--wrap` neprošel zkouškou, takže se nikdo nehodnotí
    .help = musí umět spustit systémový shell a zpřístupnit mu { "{scratch}" } na téže cestě
wrap-hides = `{ $path }` nelze najít zevnitř příkazu z `--wrap`
    .help = zpřístupněte ho tam na téže cestě, jako to dělá `--ro-bind` v bubblewrapu
scratch-full = v `{ $path }` není místo pro práci: { $reason }
    .help = uvolněte místo, nebo zadejte jinou složku v TMPDIR (ve Windows TMP)

## Deliveries

class-no-zip = `{ $path }` není složka ani čitelný zip
class-loose-file = `{ $path }` není ve složce žádného studenta, takže se nehodnotí
suite-doubtful-submission = více řešení se jmenuje `{ $text }`
    .help = napište celé jméno, jak je v tabulce
archive-damaged = archiv `{ $path }` je poškozený
archive-encrypted = archiv `{ $path }` je šifrovaný
archive-unknown = archiv `{ $path }` je druhu, který pilha neumí rozbalit. Čte běžný zip, tar a tar.gz
archive-too-deep = archiv `{ $path }` je zanořený příliš hluboko
archive-too-large = archiv `{ $path }` má po rozbalení více než { $limit } MiB
archive-too-many = archiv `{ $path }` obsahuje více než { $limit } souborů
archive-leaves = archiv `{ $path }` má cestu, která vede mimo jeho složku: { $quote }
submission-empty = nebylo odevzdáno nic, co lze sestavit nebo spustit. Složka obsahuje: { $names }
submission-several = projektů je více. Vyberte jeden pomocí `project` ve výjimkách tohoto studenta: { $names }
submission-unpacked = Archiv `{ $path }` byl rozbalen.
submission-below = Projekt je ve složce `{ $path }`.
submission-late = Řešení bylo odevzdáno pozdě.

## Marks

class-zero = Bez bodů { $name }: { $quote }
class-alike = Mnozí selhávají stejně ({ $count } z { $most }), zkontrolujte tedy sadu a příkazy. Například: { $quote }
class-nobody-passes = Těmito testy nikdo neprošel, zkontrolujte je: { $names }
report-causes = Selhání podle příčiny
report-cause = Studenti: { $count }. Testy: { $tests }.
roster-unreadable = `{ $path }` není tabulka CSV se záhlavím a řádkem pro každého studenta
worksheet-foreign = `{ $path }` není klasifikační arch z Moodlu s účastníky a maximální známkou
    .help = úkol musí být hodnocen body. Pro jiný seznam studentů použijte `--roster`
roster-lacks = `{ $name }` nemá řádek v `{ $path }`, takže tato známka v tabulce není
roster-doubtful = `{ $name }` nemá v `{ $path }` vlastní řádek, takže tato známka v tabulce není
    .help = odpovídá více řádků nebo řešení. Vložte celé jméno řešení do buňky správného řádku
