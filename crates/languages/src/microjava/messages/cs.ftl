## Things, as a sentence names them

mj-a-method = metoda
mj-a-method-heading = typ výsledku metody nebo `void`
mj-a-type = typ
mj-a-class = třída
mj-an-interface = rozhraní
mj-an-object = objekt
mj-an-object-of-a-class = objekt třídy
mj-a-literal = číslo, znak, `true` nebo `false`
mj-a-simple-value = `int`, `char` nebo `bool`

## Grammar

mj-way-not = použijte opačné porovnání, nebo porovnejte s `false`: `ok == false`
mj-no-strings = řetězce nejsou podporovány
    .help = `string` měl jen kurz 2014/15; vypisujte po jednom znaku, nebo použijte pole typu `char`
mj-no-vector-operations = vektorové operace nejsou podporovány
    .label = celé pole
    .help = byly jen v červenci 2017/18; chcete-li jeden prvek, přidejte index, například `v[0]`
mj-bad-character = toto není jeden znak v apostrofech
    .help = napište jeden znak mezi rovné apostrofy, například `'a'`
mj-misplaced-minus = znaménko minus může stát jen na začátku výrazu
    .help = pište `a * (-b)`; konstanta, `case` ani šířka nemohou být záporné
mj-step-as-value = `{ $text }` zde nemůže stát
    .help = `i++;` a `i--;` jsou samostatné příkazy a nemají hodnotu
mj-condition-as-value = podmínka nemá hodnotu
    .label = podmínka
    .help = stojí jen v `if`, v hlavičce cyklu a před `?`, bez závorek kolem ní či jejích částí
mj-misplaced-arrow = `=>` patří jen do `foreach`, `map` a `findAndReplace`
mj-text-after-end = `{ $text }` stojí za koncem programu
    .help = nejprve jsou deklarace a potom všechny metody v jedněch složených závorkách

## Declarations

mj-late-namespace = jmenný prostor musí předcházet všem ostatním deklaracím
mj-late-declaration = deklarace nemůže stát mezi příkazy
    .help = lokální proměnné patří mezi `)` metody a její první složenou závorku
mj-variable-among-methods = proměnnou nelze deklarovat mezi metodami
    .help = přesuňte ji před závorku, která metody otevírá
mj-method-among-fields = metoda nemůže stát mezi atributy
    .help = metody třídy následují za atributy ve vlastních složených závorkách
mj-only-fields = record a singleton mají jen atributy
mj-no-body = tato metoda nemá tělo
    .help = prototypy neexistují: napište každou metodu celou, před jejím prvním voláním
mj-default-not-last = tento parametr potřebuje výchozí hodnotu, protože ji má ten před ním
mj-enum-value-twice = `{ $text }` má hodnotu { $value }, kterou už má `{ $name }`
mj-where-main-is = program v jazyce MicroJava začíná ve `void main()`, která není ve třídě ani ve jmenném prostoru

## Classes

mj-no-member = `{ $name }` nemá `{ $text }`
    .label = neznámé jméno
mj-members-in-order = metoda je známa až od své deklarace, a to i uvnitř své třídy
mj-no-namespace = před tímto řádkem není jmenný prostor `{ $text }`
mj-private = `{ $text }` je soukromé, takže je smí použít jen `{ $name }`
mj-protected = `{ $text }` je chráněné, takže je smí použít jen `{ $name }` a její podtřídy
mj-needs-object = `{ $text }` patří objektu, a zde žádný není
    .label = není statické
mj-not-own-static = statický blok smí používat jen statické atributy své třídy, a `{ $text }` k nim nepatří
mj-extends-itself = `{ $text }` nemůže dědit sama od sebe
mj-extends-record = `{ $text }` je record, od kterého nelze dědit
mj-other-signature = `{ $text }` má jinou signaturu než metoda, kterou nahrazuje
    .help = přetěžování neexistuje: napište `{ $example }`, nebo zvolte jiné jméno
mj-method-not-defined = `{ $name }` nedefinuje `{ $text }`
    .help = třída, která není abstraktní, dává tělo každé abstraktní metodě i každé metodě svých rozhraní
mj-misplaced-abstract = `{ $text }` nemůže být abstraktní
    .help = abstraktní mohou být jen virtuální metody v `abstract class`
mj-new-abstract = `{ $text }` je abstraktní třída nebo rozhraní, takže ji `new` nevytvoří
    .help = vytvořte objekt třídy, která definuje všechny její metody
mj-no-constructor = žádný konstruktor třídy `{ $name }` nepřijímá `({ $text })`
mj-several-constructors = několik konstruktorů třídy `{ $name }` přijímá `({ $text })` stejně dobře
mj-no-super = `super` zde nemá co volat
    .help = patří do konstruktoru podtřídy nebo do metody, která překrývá metodu s tělem

## Types and statements

mj-convert = `chr(i)` udělá z `int` hodnotu `char` a `ord(c)` z `char` hodnotu `int`
mj-compare-with-zero = číslo není pravda ani nepravda; zda není nula, zjistíte testem `!= 0`
mj-ordered-references = reference lze porovnat jen pomocí `==` a `!=`
    .label = { $actual }
mj-read-only = `{ $text }` nelze měnit, dokud prochází polem
mj-wrong-element-count = velikost pole je { $expected }, ale jeho seznam má { $actual }
mj-map-needs = `map` potřebuje metodu tvaru `int { $text }(int x)`
mj-array-method-form = toto nejsou argumenty pro `{ $text }`
    .help = pište jako v `{ $example }`
mj-misplaced-break = `break` není v cyklu ani v příkazu `switch`
mj-misplaced-continue = `continue` není v cyklu
mj-misplaced-yield = `yield` není ve výrazu `switch`
mj-misplaced-return = `return` není v metodě
mj-no-yield = tento `switch` je použit jako hodnota, ale nemá `yield`
mj-case-twice = tento `switch` už má `{ $text }`
mj-label-twice = tato metoda už má návěští `{ $text }`
mj-no-label = tato metoda nemá návěští `{ $text }`
mj-goto-across-switch = skok na `{ $text }` by vstoupil do výrazu `switch` nebo jej opustil

## The machine's limits

mj-too-many-locals = metoda může mít jen { $most } parametrů a lokálních proměnných
    .help = `enter` je počítá v jednom bajtu, spolu s `this` a několika buňkami pro mezivýsledky; použijte pole, nebo metodu rozdělte
mj-too-many-globals = globální proměnné a tabulky tříd potřebují více než { $most } buněk
mj-too-many-fields = objekt může mít jen { $most } buněk
mj-too-many-bases = třída může mít nad sebou jen { $most } tříd
mj-too-many-constructors = třída může mít jen { $most } konstruktorů
mj-too-many-operands = toto opouští výraz `switch`, kolem něhož čeká více než { $most } hodnot
mj-name-too-long = jméno virtuální metody může mít jen { $most } znaků
mj-too-much-code = kód zabírá { $size } bajtů, ale skok nebo volání dosáhne jen { $most }
    .help = nahraďte opakovaný kód cykly a metodami
mj-no-virtual-calls = dialekt `{ $dialect }` nemá tabulky metod, které jsou zde potřeba
    .help = použijte `-m microjava:etf`
mj-dialect-assumed = toto je syntaxe JKU, ale objekt se zapisuje pro VM z ETF
    .help = zvolte pomocí `-m microjava:jku`, `-m microjava:jku-short` nebo `-m microjava:etf`

## Presets

mj-not-in-preset = `{ $preset }` nemá konstrukci `{ $construct }`
    .label = poprvé použita zde
    .help = pokud ji váš kurz má, přidejte ji: `--preset { $preset },{ $construct }`
mj-presets-with-it = mají ji tyto: { $names }
mj-access-required = s `{ $preset },access` potřebuje každý člen `public`, `protected` nebo `private`
mj-unknown-preset = předvolba `{ $text }` neexistuje
    .help = vyberte z { $names }; úroveň určíte přidáním `-a`, `-b` nebo `-c` k roku
mj-unknown-construct = MicroJava nemá konstrukci `{ $text }`
    .help = vyberte z { $names }
