level-error = erro
level-warning = aviso
level-note = nota
level-help = ajuda
at-address = endereço { $address }
listing-of = este é o endereço { $address } na listagem de `{ $path }`
did-you-mean = você quis dizer `{ $name }`?
more-findings = { $count ->
        [1] mais um erro não foi mostrado
       *[other] mais { $count } erros não foram mostrados
    }

## Recognising a file

file-too-large = o arquivo ultrapassa o limite de { $limit } MiB
empty-program = o arquivo não contém instruções
    .help = verifique se o compilador gravou a saída e fechou o arquivo
not-a-program = este arquivo binário não é um programa de nenhuma máquina
    .help = ele começa com os bytes { $start }, que não identificam nenhum arquivo objeto, e a linha { $line } tem o byte { $byte }, que não aparece em textos
not-plain-text = este arquivo não é texto simples: seu formato é { $format }
    .help = salve o programa como texto simples em UTF-8, ou a planilha como CSV
unknown-format = este arquivo não é um programa de nenhuma máquina
    .help = indique a máquina com `-m` ({ $names }) para ver o que há de errado em cada linha
source-with-listing = este texto contém tanto código-fonte em { $language } quanto uma listagem para `{ $machine }`
    .label = o código-fonte começa aqui
    .help = salve só o código-fonte em um arquivo, sem títulos; `pilha run` o executa, e `pilha list` mostra sua listagem
source-above-listing = este texto contém tanto código-fonte em { $language } quanto uma listagem para `{ $machine }`, e só a listagem é usada
    .help = para executar o código-fonte, salve-o sozinho em um arquivo
listing-starts-here = uma instrução da listagem
table-columns = o arquivo é uma tabela de { $count } colunas; uma listagem tem o endereço, a instrução e seus operandos, nesta ordem, sem outra coluna e com os números só em algarismos
unknown-machine = a máquina `{ $text }` não existe
    .help = escolha entre { $names }
wrong-machine = este é um arquivo objeto para `{ $actual }`, mas a máquina escolhida foi `{ $chosen }`
    .help = use `-m { $actual }`
looks-like-other-machine = o arquivo foi lido como `{ $chosen }`, mas parece um programa para `{ $actual }`

## Mistakes in a listing or in assembly

unknown-mnemonic = a instrução `{ $text }` não existe
    .label = instrução desconhecida
unexpected-text = texto inesperado: `{ $text }`
    .label = aqui não cabe instrução nem operando
missing-operand = falta um operando em `{ $text }`
    .label = a forma correta é `{ $form }`
expected-integer = era esperado um inteiro, mas foi encontrado `{ $text }`
    .label = não é um inteiro
expected-real = era esperado um número, mas foi encontrado `{ $text }`
    .label = não é um número, ou é grande demais
number-out-of-range = o número { $text } não cabe aqui
    .label = deve estar entre { $least } e { $most }
missing-label = o rótulo `{ $text }` não foi definido
    .label = usado aqui
    .help = defina-o antes da instrução que ele marca
duplicate-label = o rótulo `{ $text }` foi definido duas vezes
    .label = definido de novo aqui
    .help = um compilador precisa de um rótulo novo para cada `if` e cada laço
first-defined-here = definido primeiro aqui
unpatched-jump = este desvio nunca recebeu seu destino
    .label = ainda é um valor provisório
    .help = o compilador deve voltar e preencher o endereço assim que ele for conhecido
wrong-address = esta linha indica o endereço { $given }, mas está no { $actual }
    .label = deveria ser { $actual }
    .help = provavelmente uma linha acima foi incluída ou removida, o que também desloca os destinos dos desvios
bad-entry = o programa começa no endereço { $address }, onde não há instrução
    .label = o início é definido aqui
unclosed-string = esta string não foi fechada
    .label = faltam as aspas finais nesta linha
unclosed-comment = este comentário não foi fechado
    .label = aberto aqui
    .help = comentários podem ser aninhados, então cada `/*` precisa do seu `*/`
