## Things, as a sentence names them

mj-a-method = um método
mj-a-method-heading = o tipo do resultado de um método ou `void`
mj-a-type = um tipo
mj-a-class = uma classe
mj-an-interface = uma interface
mj-an-object = um objeto
mj-an-object-of-a-class = um objeto de uma classe
mj-a-literal = um número, um caractere, `true` ou `false`
mj-a-simple-value = `int`, `char` ou `bool`

## Grammar

mj-way-not = use a comparação oposta, ou compare com `false`: `ok == false`
mj-no-strings = não há suporte a strings
    .help = só o curso de 2014/15 tinha `string`; imprima um caractere por vez, ou use um vetor de `char`
mj-no-vector-operations = não há suporte a operações com vetores
    .label = um vetor inteiro
    .help = só julho de 2017/18 as tinha; para usar um elemento, acrescente um índice, como em `v[0]`
mj-bad-character = isto não é um único caractere entre aspas simples
    .help = escreva um caractere entre aspas retas, como em `'a'`
mj-misplaced-minus = um sinal de menos só pode iniciar uma expressão
    .help = escreva `a * (-b)`; uma constante, um `case` e uma largura não podem ser negativos
mj-step-as-value = `{ $text }` não pode ficar aqui
    .help = `i++;` e `i--;` são comandos à parte, e não têm valor
mj-condition-as-value = uma condição não tem valor
    .label = uma condição
    .help = ela só aparece em `if`, no cabeçalho de um laço e antes de `?`, sem parênteses em volta dela ou de suas partes
mj-misplaced-arrow = `=>` só cabe em `foreach`, `map` e `findAndReplace`
mj-text-after-end = `{ $text }` vem depois do fim do programa
    .help = primeiro vêm as declarações, e depois todos os métodos em um só par de chaves

## Declarations

mj-late-namespace = um namespace deve vir antes de todas as outras declarações
mj-late-declaration = uma declaração não pode ficar entre os comandos
    .help = as variáveis locais ficam entre o `)` do método e sua primeira chave
mj-variable-among-methods = uma variável não pode ser declarada entre os métodos
    .help = mova-a para antes da chave que abre os métodos
mj-method-among-fields = um método não pode ficar entre os campos
    .help = os métodos de uma classe vêm depois dos campos, em um par de chaves próprio
mj-only-fields = um record ou um singleton só tem campos
mj-no-body = este método não tem corpo
    .help = não há protótipos: escreva cada método inteiro, antes da primeira chamada
mj-default-not-last = este parâmetro precisa de um valor padrão, pois o anterior tem um
mj-enum-value-twice = `{ $text }` tem o valor { $value }, que `{ $name }` já tem
mj-where-main-is = um programa MicroJava começa em `void main()`, que não fica em classe nem em namespace

## Classes

mj-no-member = `{ $name }` não tem `{ $text }`
    .label = nome desconhecido
mj-members-in-order = um método só é conhecido a partir de sua declaração, mesmo dentro da classe
mj-no-namespace = não há namespace `{ $text }` antes desta linha
mj-private = `{ $text }` é privado, então só `{ $name }` pode usá-lo
mj-protected = `{ $text }` é protegido, então só `{ $name }` e suas subclasses podem usá-lo
mj-needs-object = `{ $text }` pertence a um objeto, e aqui não há nenhum
    .label = não é estático
mj-not-own-static = um bloco estático só pode usar os campos estáticos da sua classe, e `{ $text }` não é um deles
mj-extends-itself = `{ $text }` não pode estender a si mesma
mj-extends-record = `{ $text }` é um record, que não pode ser estendido
mj-other-signature = `{ $text }` tem uma assinatura diferente da do método que substitui
    .help = não há sobrecarga: escreva `{ $example }`, ou escolha outro nome
mj-method-not-defined = `{ $name }` não define `{ $text }`
    .help = uma classe não abstrata dá corpo a cada método abstrato e a cada método de suas interfaces
mj-misplaced-abstract = `{ $text }` não pode ser abstrato
    .help = só os métodos virtuais de uma `abstract class` podem
mj-new-abstract = `{ $text }` é abstrata ou uma interface, então `new` não pode criá-la
    .help = crie um objeto de uma classe que defina todos os seus métodos
mj-no-constructor = nenhum construtor de `{ $name }` aceita `({ $text })`
mj-several-constructors = vários construtores de `{ $name }` aceitam `({ $text })` igualmente bem
mj-no-super = `super` não tem o que chamar aqui
    .help = ele cabe no construtor de uma subclasse, ou em um método que redefine outro com corpo

## Types and statements

mj-convert = `chr(i)` faz um `char` de um `int`, e `ord(c)` um `int` de um `char`
mj-compare-with-zero = um número não é verdadeiro nem falso; para saber se não é zero, teste `!= 0`
mj-ordered-references = referências só podem ser comparadas com `==` e `!=`
    .label = { $actual }
mj-read-only = `{ $text }` não pode ser alterada enquanto percorre um vetor
mj-wrong-element-count = o tamanho do vetor é { $expected }, mas sua lista tem { $actual }
mj-map-needs = `map` precisa de um método da forma `int { $text }(int x)`
mj-array-method-form = estes não são os argumentos de `{ $text }`
    .help = escreva como em `{ $example }`
mj-misplaced-break = `break` não está em um laço nem em um comando `switch`
mj-misplaced-continue = `continue` não está em um laço
mj-misplaced-yield = `yield` não está em uma expressão `switch`
mj-misplaced-return = `return` não está em um método
mj-no-yield = este `switch` é usado como valor, mas não tem `yield`
mj-case-twice = este `switch` já tem `{ $text }`
mj-label-twice = este método já tem um rótulo `{ $text }`
mj-no-label = este método não tem o rótulo `{ $text }`
mj-goto-across-switch = ir para `{ $text }` entraria em uma expressão `switch` ou sairia dela

## The machine's limits

mj-too-many-locals = um método só pode ter { $most } parâmetros e variáveis locais
    .help = `enter` os conta em um byte, com `this` e algumas células para valores intermediários; use um vetor, ou divida o método
mj-too-many-globals = as variáveis globais e as tabelas das classes precisam de mais de { $most } células
mj-too-many-fields = um objeto só pode ter { $most } células
mj-too-many-bases = uma classe só pode ter { $most } classes acima dela
mj-too-many-constructors = uma classe só pode ter { $most } construtores
mj-too-many-operands = isto sai de uma expressão `switch` em volta da qual esperam mais de { $most } valores
mj-name-too-long = o nome de um método virtual só pode ter { $most } caracteres
mj-too-much-code = o código ocupa { $size } bytes, mas um salto ou uma chamada só alcança { $most }
    .help = troque o código repetido por laços e métodos
mj-no-virtual-calls = o dialeto `{ $dialect }` não tem tabelas de métodos, de que isto precisa
    .help = use `-m microjava:etf`
mj-dialect-assumed = esta é a sintaxe da JKU, mas o objeto é gravado para a VM da ETF
    .help = escolha com `-m microjava:jku`, `-m microjava:jku-short` ou `-m microjava:etf`

## Presets

mj-not-in-preset = `{ $preset }` não tem a construção `{ $construct }`
    .label = usada aqui pela primeira vez
    .help = se o seu curso a tem, acrescente-a: `--preset { $preset },{ $construct }`
mj-presets-with-it = estes a têm: { $names }
mj-access-required = com `{ $preset },access` cada membro precisa de `public`, `protected` ou `private`
mj-unknown-preset = não existe a predefinição `{ $text }`
    .help = escolha entre { $names }; acrescente `-a`, `-b` ou `-c` a um ano para o nível
mj-unknown-construct = MicroJava não tem a construção `{ $text }`
    .help = escolha entre { $names }
