pl0-about = Rozšířená PL/0, stroj pro p-kód z předmětu KIV/FJP na Západočeské univerzitě
pl0-about-pascal0 = studijní materiál a jeho interpret Pascal0Like
pl0-about-refint = školní interpret v jazyce C
pl0-about-refint-2017 = jeho starší verze, ve které WRI hodnotu neodebírá
pl0-about-web = školní interpret pro prohlížeč
pl0-about-wirth = Wirthův originál, ve kterém každé STO vypisuje
pl0-about-tsinghua = stroj z učebnice univerzity Tsinghua, kde OPR 14 až 16 vypisují a čtou
pl0-about-ustc = stroj kurzu na USTC: `wirth` s porovnáními v OPR 7 až 12

## Listings

pl0-dialect-assumed = dialekt nebyl zadán, program běží jako `{ $dialect }`
    .label = chování { $text } závisí na dialektu
    .help = zvolte ho pomocí `-m pl0:NÁZEV`, nebo pomocí `machine = "…"` v pilha.toml; dialekty jsou { $choices }
pl0-clue-literal = napovídá tomu toto: jen `web` má reálné, znakové a řetězcové literály
pl0-clue-directive = napovídá tomu toto: tuto direktivu nemá každý interpret
pl0-clue-kept-value = napovídá tomu toto: kód hodnotu po WRI zahazuje, čeká tedy, že ji WRI ponechá
pl0-clue-sized-new = napovídá tomu toto: NEW dostává velikost
pl0-clue-characters = napovídá tomu toto: kód připravuje pro WRI znaky, ne čísla
pl0-clue-spelling = napovídá tomu toto: Wirthův zápis a nic jiného, co by tisklo
pl0-clue-textbook-io = napovídá tomu toto: OPR 14 až 16 má jen `tsinghua`
pl0-clue-gaps = napovídá tomu toto: malá písmena a čísla, která vynechávají úvodní JMP každého bloku
pl0-clue-seven = napovídá tomu toto: OPR 7 zde porovnává dvě hodnoty
pl0-clue-tabs = napovídá tomu toto: Wirthův zápis s tabulátory mezi poli
pl0-comparisons-differ = `wirth` a `ustc` vypadají stejně, ale porovnání číslují jinak: toto je `{ $wirth }` s `-m pl0:wirth` a `{ $ustc }` s `-m pl0:ustc`
pl0-clue-operands = napovídá tomu toto: zásobník vychází lépe, když tato instrukce bere operandy jako v `{ $dialect }`
pl0-not-in-dialect = dialekt `{ $dialect }` nemá instrukci `{ $text }`
    .label = v tomto dialektu není
    .help = existuje v { $others }
pl0-number-disagrees = tato instrukce má číslo { $given }, ale její adresa je { $actual }
    .label = první číslo, které nesouhlasí
    .help = adresy počítají instrukce od 0 bez ohledu na jejich čísla, takže skoky mohou minout cíl
pl0-real-literal = v tomto dialektu přijímá LIT jen celá čísla, ne `{ $text }`
    .label = reálné číslo
    .help = `pl0:pascal0` vkládá reálné číslo instrukcí LRT; zde ho přijme jen `-m pl0:web`
pl0-string-literal = v tomto dialektu LIT nepřijímá řetězec jako `{ $text }`
    .label = řetězec
    .help = přijímá ho jen `-m pl0:web`; jinde vkládejte znaky po jednom
pl0-too-many-instructions = školní VM načte jen { $most } instrukcí a tento program jich má { $count }
    .label = první, která se nevejde
pl0-unknown-directive = direktiva `&{ $text }` neexistuje
    .label = ignorována

## Faults and warnings

pl0-bad-variable = tato proměnná je na adrese { $address }, mimo zásobník
    .label = adresy jsou od 0 do { $last }
    .help = zkontrolujte úroveň a offset; možná je index mimo rozsah, nebo byl přepsán statický odkaz
pl0-bad-link = odkaz rámce je na adrese { $address }, mimo zásobník
    .label = adresy jsou od 0 do { $last }
    .help = odkaz byl přepsán: na offsetech 0 až 2 má rámec své odkazy a proměnné začínají na offsetu 3
pl0-no-outer-frame = úroveň { $level } míří za nejvzdálenější vnější rámec
    .label = příliš málo statických odkazů
    .help = úroveň je rozdíl mezi hloubkou zanoření v místě použití a v místě deklarace, ne hloubka sama
pl0-links-unclaimed = vrchol je pod třemi odkazy tohoto rámce, takže je vložená hodnota přepíše; procedura musí začínat alespoň `INT 0 3`
pl0-bad-operator = `{ $instruction }` není operace tohoto dialektu
    .label = neznámá operace
    .help = operace jsou 1 až 13; `wirth` a `tsinghua` nemají OPR 7, `ustc` nemá 13, jen `tsinghua` má 14 až 16 a `refint` nemá OPF 6 a 7
pl0-not-integer = instrukce `{ $instruction }` potřebuje celé číslo, ale našla { $value-typed }
    .label = operand je reálné číslo
    .help = pro reálná čísla jsou OPF a WRR; RTI převede reálné číslo na celé
pl0-not-whole = instrukce `{ $instruction }` potřebuje adresu nebo úroveň, ale našla { $value-typed }
    .label = není 32bitové celé číslo
pl0-not-allocated = buňka { $address } na haldě není alokována
    .label = tuto adresu NEW nikdy nevrátilo, nebo ji DEL uvolnilo
    .help = STA očekává adresu na vrcholu a hodnotu pod ní
pl0-bad-absolute = na adrese { $address } není žádná buňka
    .label = adresy jsou od 0 do { $last }
    .help = STA očekává adresu na vrcholu a hodnotu pod ní
pl0-bad-web-address = na adrese { $address } není žádná buňka haldy
    .label = adresy jsou od 0 do { $last }
    .help = NEW vrací -1, když se blok nevejde; v tomto dialektu očekává STA hodnotu na vrcholu a adresu pod ní
pl0-negative-address = adresa haldy { $address } je záporná, použije se proto buňka { $cell }
    .label = počítá se od konce haldy
    .help = NEW vrací -1, když se blok nevejde
pl0-link-written = tento zápis přepisuje odkaz na offsetu { $offset } rámce
    .label = přepisuje odkaz
    .help = offsety 0 až 2 obsahují statický odkaz, dynamický odkaz a návratovou adresu; proměnné začínají na 3
pl0-wide-character = REA nemůže přečíst `{ $text }`, jehož kód je větší než 255
pl0-next-ends-line = Vypíše konec řádku.
pl0-bad-free = adresa { $address } není alokována, a proto ji nelze uvolnit
    .label = tuto adresu NEW nikdy nevrátilo, nebo už byla uvolněna
pl0-real-by-zero = dělení nulou
    .label = reálný dělitel je 0
pl0-not-finite = reálné číslo bylo vyděleno nulou
    .label = výsledek je Infinity nebo NaN
pl0-bad-character = znak s kódem { $value } neexistuje
    .label = musí být od 0 do 255
    .help = v tomto dialektu vypisuje WRI jeden znak, takže číslo je nutné vypsat po číslicích
pl0-bad-rti = `{ $instruction }` má neznámý operand
    .label = musí být 0 (celá a desetinná část) nebo 1 (celá část)

## Directives

pl0-directive-echo = { $echo }
pl0-directive-cells = { $directive } na { $address }: { $cells }
pl0-directive-registers = { $directive } na { $address }: PC={ $address } SP={ $top } BASE={ $base }
pl0-directive-memory = { $directive } na { $address }: použité buňky: zásobník { $stack }, halda { $heap }
pl0-directive-statistics = { $directive } na { $address }: kroky: { $steps }, buňky zásobníku: { $stack }
pl0-assertion-differs = na vrcholu zásobníku se očekává { $expected }, ale je tam { $actual }
    .label = aserce je zde
pl0-assertion-on-empty = na vrcholu zásobníku se očekává { $expected }, ale zásobník je prázdný
    .label = aserce je zde
pl0-assertions-failed = program skončil, ale během něj selhala aserce
    .label = první, která selhala

## Instructions, for `explain` and the manual

pl0-op-lit = Uloží na zásobník celé číslo M.
    .dialects = Ve `web` může mít M i desetinnou část nebo být řetězcem v uvozovkách.
pl0-op-lrt = Uloží na zásobník reálné číslo M.
pl0-op-opr = Celočíselná operace M: 0 návrat, 1 -a, 2 a+b, 3 a-b, 4 a×b, 5 a/b, 6 a 7 lichost a zbytek, 8 a=b, 9 a≠b, 10 a<b, 11 a≥b, 12 a>b, 13 a≤b.
    .dialects = V `pascal0` je 6 lichost a 7 zbytek; `refint` a `web` je mají prohozené; `wirth` a `tsinghua` 7 nemají. V `ustc` jsou 7 až 12 =, ≠, <, ≤, > a ≥. V `tsinghua` 14 vypíše číslo, 15 konec řádku a 16 čte. Lichost záporného lichého čísla je v `refint` a `tsinghua` -1, jinde 1.
pl0-op-lod = Uloží na zásobník offset M rámce vzdáleného L statických odkazů.
pl0-op-sto = Odebere hodnotu na offset M rámce vzdáleného L statických odkazů.
    .dialects = Ve `wirth` a `ustc` hodnotu také vypíše.
pl0-op-cal = Zavolá adresu M. Nad vrchol zapíše tři odkazy; statickým je rámec vzdálený L odkazů.
pl0-op-ret = Vrátí se a vrchol nechá těsně pod rámcem.
    .dialects = Ve `web` běh končí instrukcí RET v nejvnějšnějším rámci, jinde návratem na adresu 0.
pl0-op-int = Posune vrchol o M buněk nahoru či dolů a žádnou nemaže. Procedura jí začíná, aby si vyhradila odkazy a proměnné.
pl0-op-jmp = Skočí na M.
    .dialects = Kromě `web` skok na 0 ukončí běh.
pl0-op-jmc = Odebere hodnotu a skočí na M, je-li nulová.
pl0-op-rea = Přečte celé číslo nebo znak.
    .dialects = `pascal0` čte celé číslo po nejbližší mezeru, `refint` řádek jako celé číslo nebo 0 a `web` kód jednoho znaku.
pl0-op-wri = Vypíše celé číslo nebo znak.
    .dialects = `pascal0` vypíše číslo a konec řádku, `refint` jeho dolní bajt a `web` znak s tímto kódem. `refint-2017` hodnotu neodebírá.
pl0-op-rer = Přečte reálné číslo.
pl0-op-wrr = Vypíše reálné číslo a konec řádku.
pl0-op-opf = Reálná operace M, číslovaná jako u OPR. Porovnání uloží celé číslo 1 nebo 0.
    .dialects = Reálné číslo je v `pascal0` jedna buňka, v `refint` dvě poloviny typu double a ve `web` exponent a mantisa. `refint` nemá 6 a 7 a při dělení nulou selže.
pl0-op-rti = Převede reálné číslo na celé a desetinnou část zahodí.
    .dialects = Ve `web` uloží `RTI 0 0` celou část a číslice desetinné části, `RTI 0 1` jen celou část.
pl0-op-itr = Převede celé číslo na reálné.
    .dialects = Ve `web` odebere číslice desetinné části a potom celou část. V `refint` a `web` zabírá reálné číslo dvě buňky.
pl0-op-new = Alokuje na haldě.
    .dialects = `pascal0` přiděluje po jedné buňce od 0 nahoru, `refint` od 2000 dolů. `web` odebere velikost a vrátí -1, pokud se nic nevejde.
pl0-op-del = Uvolní, co alokovala NEW. Každá jiná adresa je `bad-free`.
pl0-op-lda = Čte z haldy.
    .dialects = `pascal0` dosáhne jen na alokované buňky, `refint` na celou paměť včetně zásobníku a `web` na celou haldu.
pl0-op-sta = Zapisuje na haldu.
    .dialects = `web` má nahoře hodnotu, ostatní adresu.
pl0-op-pld = LOD s úrovní a offsetem ze zásobníku.
pl0-op-pst = STO s úrovní a offsetem ze zásobníku.
pl0-op-lor = LOD pod názvem používaným pro reálná čísla.
pl0-op-str = STO pod názvem používaným pro reálná čísla.
