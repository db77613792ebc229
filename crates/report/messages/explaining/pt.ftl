## The command

command-explain = Descreve uma instrução ou o código de um diagnóstico, com exemplos
argument-word = Um mnemônico como OPR, ou um código como stack-underflow; sem ele, todos são listados
explain-unknown = `{ $text }` não é uma instrução nem o código de um diagnóstico
    .help = `pilha explain` lista todos
explain-other-machine = `{ $machine }` não tem a instrução `{ $text }`
    .help = sem `-m`, ela é explicada para as máquinas que a têm
explain-codes = Códigos de diagnóstico
explain-stack = Pilha
    .address = endereço
    .array = vetor
    .condition = condição
    .exponent = expoente
    .fraction = fração
    .index = índice
    .integer = inteiro
    .length = tamanho
    .level = nível
    .mantissa = mantissa
    .object = objeto
    .offset = deslocamento
    .real = real
    .result = resultado
    .size = tamanho
    .table = tabela
    .value = valor
    .whole = parte_inteira
    .width = largura
explain-opcode = Opcode
explain-other-names = Outros nomes
explain-dialects = Dialetos
explain-only-in = Só em { $names }.
explain-same-everywhere = Igual em todos.
explain-example = Exemplo
explain-input = Entrada
explain-output = Saída
explain-wrong = Errado
explain-right = Certo
explain-repeats = ⟨N×…⟩ representa N cópias do texto.
explain-bytes = Os arquivos são binários: \xNN representa um byte.

## Faults

code-division-by-zero = Um divisor é 0. O divisor é o operando da direita, empilhado por último.
code-integer-overflow = Um resultado da CVM precisa de mais de 32 bits.
code-stack-overflow = Uma pilha está cheia, em geral por uma recursão sem fim ou um laço que nunca desempilha.
code-stack-underflow = Uma instrução precisa de mais valores do que a pilha tem, ou do que seu procedimento empilhou.
code-heap-exhausted = Uma alocação não cabe no heap.
code-null-reference = Um vetor é usado antes de ser criado.
code-index-out-of-bounds = Um índice é negativo, ou não é menor que o tamanho do vetor.
code-negative-array-size = Um vetor é criado com tamanho negativo.
code-bad-address = Não há célula em um endereço.
code-bad-jump = O controle sai do código: por um desvio, por um retorno, ou ao passar do fim.
code-bad-register = A CVM só tem os registradores R0 a R31.
code-bad-free = DEL recebe um endereço que NEW nunca deu, ou que já foi liberado.
code-bad-operand = Um operando não tem sentido para a sua instrução.
code-unknown-instruction = A execução chega a um opcode desconhecido, muitas vezes porque um desvio caiu num operando.
code-unknown-method = A tabela de uma chamada virtual não tem um método com esse nome.
code-type-mismatch = Um valor tem o tipo errado para a sua instrução ou, no código-fonte, para o seu lugar.
code-bad-input = A entrada não é do tipo que o programa lê.
code-end-of-input = O programa lê depois que a entrada acabou.
code-missing-return = Função sem return: ela chega ao fim sem resultado, onde os compiladores põem `trap 1`.
code-trap = O programa parou a si mesmo com um `trap` diferente de 1.
code-assertion-failed = O topo da pilha não era o que um `&ASSERT_TOS` dizia.

## Limits and warnings of a run

code-step-limit = A execução deu todos os passos que `--max-steps` permite.
code-time-limit = A execução levou todo o tempo que `--timeout` permite.
code-output-limit = O programa imprimiu mais do que `--max-output` permite.
code-course-limit = O programa passa de um limite da VM do curso, que o pilha não tem.
code-ran-past-end = O programa termina ao passar da última instrução.
code-input-read-as-zero = Uma leitura não achou um inteiro e deu 0, como a VM do curso.
code-real-division-by-zero = Um real foi dividido por zero, o que dá Infinity ou NaN.
code-wrong-result = O programa imprime algo diferente do que deveria, falha ou não termina. `pilha why` procura a causa.

## Findings of `check` and the sanitizer

code-depth-mismatch = Dois caminhos se encontram com alturas de pilha diferentes, ou dois retornos deixam quantidades diferentes de valores. Um desvio tem o destino errado, ou um caminho deixa de empilhar ou desempilhar.
code-unbalanced-loop = Cada volta de um laço faz a pilha crescer ou diminuir. Se o laço não junta valores de propósito, seu desvio está errado ou ele deixa de empilhar ou desempilhar.
code-pops-variable = Falta um operando, e a instrução desempilha uma variável ou um elo em seu lugar.
code-unused-value = Um valor é empilhado e nunca desempilhado.
code-too-few-arguments = Um procedimento usa mais valores de quem o chama do que uma chamada empilhou.
code-jump-into-operand = Um desvio ou uma chamada cai dentro de uma instrução, e um operando executa como opcode.
code-jump-off-by-one = Um desvio cai a uma instrução de um código que nada alcança, e provavelmente era para ele.
code-endless-loop = Nenhum caminho sai de um laço, e ele não lê a entrada.
code-call-to-zero = Uma chamada passa um valor ao endereço 0, onde o procedimento não recebe nenhum. O compilador provavelmente não tinha o endereço do que é chamado.
code-unset-operand = Um operando tem todos os bits ligados. É um -1 que o compilador nunca trocou por um endereço ou uma quantidade.
code-no-return-address = Um retorno toma um valor que nenhuma chamada deixou: há algo sobre o endereço de retorno, ou ele foi desempilhado.
code-unbalanced-frame = Em algum caminho, `enter` e `exit` não formam pares.
code-outside-frame = Uma variável fica fora do seu frame. Parece funcionar até que um empilhamento ou uma chamada a sobrescreva.
code-link-overwritten = Um armazenamento ou empilhamento sobrescreve um dos três elos que iniciam um frame.
code-level-too-deep = Um nível segue mais elos estáticos do que há procedimentos em volta.
code-inconsistent-level = As chamadas discordam sobre o procedimento que envolve o chamado, e ele acha variáveis externas diferentes.
code-wrong-cell-type = Um valor é armazenado numa célula alocada para outro tipo. Um inteiro na célula de um real é aceito.
code-not-an-array = Um inteiro é usado onde se espera um vetor ou um objeto.
code-wrong-element-size = Um vetor de bytes é lido ou escrito como words, ou o contrário.
code-not-a-string = O operando de `prints` não é o início de uma string completa.
code-unreachable-code = Nenhum caminho leva a algumas instruções. É inofensivo, a menos que um desvio devesse alcançá-las.
code-uninitialized-value = Um valor de uma célula que nada escreveu é impresso, testado, usado numa conta ou como endereço.
code-use-after-free = Um bloco é lido ou escrito depois que DEL o liberou.
code-header-overwritten = Um armazenamento atinge as duas células antes de um bloco, onde o alocador guarda o tamanho e a marca.
code-outside-block = Um endereço do heap não está em nenhum bloco alocado, ou um campo está fora do seu objeto.
code-memory-leak = O programa termina com blocos dados por NEW ainda alocados.
code-check-incomplete = O programa tem mais de um milhão de instruções, ou seus procedimentos compartilham tanto código que `check` parou antes.

## Files, listings and assembly

code-empty-program = O arquivo não tem instruções.
code-file-too-large = Um arquivo de programa pode ter no máximo 16 MiB.
code-not-a-program = O arquivo é binário, e não é objeto de nenhuma máquina.
code-unknown-format = Nenhuma máquina consegue ler o texto. Indique uma com `-m` para ver o que há de errado em cada linha.
code-wrong-machine = O arquivo é de outra máquina, e não da indicada.
code-dialect-assumed = O resultado depende de um dialeto que o pilha teve de adivinhar.
code-dialect-ignored = O cabeçalho de um objeto decide seu dialeto, diga `-m` o que disser.
code-truncated-object = Um objeto é mais curto do que seu cabeçalho diz.
code-trailing-bytes = Um objeto é mais longo do que seu cabeçalho diz, e o resto não é carregado.
code-bad-header = Um campo do cabeçalho de um objeto tem um valor impossível.
code-bad-entry = O programa começa onde não há instrução.
code-unknown-mnemonic = A máquina, ou este dialeto dela, não tem essa instrução.
code-missing-operand = Falta um operando a uma instrução.
code-invalid-operand = Um operando não é da espécie que a instrução aceita.
code-unexpected-text = Há texto onde não cabe instrução nem operando.
code-number-out-of-range = Um número é grande demais para o seu lugar.
code-missing-label = Um rótulo é usado e nunca definido.
code-duplicate-label = Um rótulo é definido duas vezes.
code-unpatched-jump = Um desvio ainda tem o marcador que o compilador ia substituir.
code-bad-numbering = As linhas de uma listagem pulam ou repetem um número, e seus desvios não são confiáveis.
code-wrong-address = Uma linha de uma listagem indica um endereço diferente do que tem.
code-wrong-count = A contagem que inicia um arquivo CVM não é o número de suas palavras.
code-text-ignored = Um texto que não é código nem comentário foi ignorado.
code-bad-map = Um mapa do código para as linhas do fonte está danificado, ou pertence a outro código. O programa executa como se não o tivesse.
code-unknown-directive = Uma diretiva de PL/0 é desconhecida, e é ignorada.
code-unclosed-string = Uma string não tem as aspas finais.
code-unclosed-comment = Um comentário é aberto e nunca fechado.
code-more-findings = Só os primeiros 100 erros e os primeiros 100 avisos de um arquivo são mostrados.

## Source

code-syntax-error = O texto não segue a gramática da linguagem.
code-unclosed-block = Um bloco é aberto e nunca fechado.
code-not-in-language = A construção é de C, de Pascal ou de outro Portugol, e não desta linguagem.
code-undeclared-name = Um nome é usado sem uma declaração antes.
code-duplicate-name = Um nome é declarado duas vezes no mesmo escopo.
code-misused-name = Um nome é da espécie errada para o seu lugar, como uma constante que recebe um valor.
code-wrong-argument-count = Uma chamada tem mais ou menos argumentos do que a função tem parâmetros.
code-bad-return = Um retorno tem um valor onde nenhum é esperado, ou não tem o que devia.
code-missing-main = Um programa uC não tem `void main()`.
code-bad-main = Em uC, `main` não tem resultado nem parâmetros.
code-duplicate-case = Dois casos têm o mesmo valor, e o segundo nunca é escolhido.
code-zero-step = Um `para` com `passo 0` nunca chega ao seu limite.
code-string-spans-lines = Uma string contém uma quebra de linha, o que costuma indicar aspas faltando.
code-no-input = O programa lê, mas seu dialeto não tem instrução para isso.
code-nesting-too-deep = Blocos, procedimentos e parênteses juntos se aninham em mais de 256 níveis.
code-program-too-large = O programa precisa de mais código ou variáveis do que os operandos da máquina endereçam.

## Commands, settings and suites

code-usage = A linha de comando está errada. `pilha help COMANDO` mostra os argumentos de um comando.
code-unknown-machine = Nenhuma máquina ou dialeto tem este nome. `pilha machines` os lista.
code-cannot-read = Não é possível ler um arquivo ou a entrada padrão.
code-cannot-write = Não é possível escrever num arquivo ou na saída padrão.
code-would-overwrite = Um comando foi mandado escrever num arquivo que ele lê.
code-bad-settings = `pilha.toml` não é TOML válido, ou uma opção tem um valor errado.
code-unknown-setting = `pilha.toml` tem uma chave que o pilha não conhece, e ignora.
code-interrupted = A execução foi parada de fora, por Ctrl-C ou porque sua saída foi fechada.
code-directive = O que uma diretiva de PL/0 como `&STK` imprimiu. Não é um erro.
code-bad-suite = Uma pasta de testes não pode ser usada como está, ou um de seus arquivos não pertence a nenhum teste.
code-bad-class = A pasta de entregas não pode ser corrigida como está, ou uma parte dela ficou de fora.
code-bad-command = Um comando para o compilador, a VM ou a compilação de um aluno está malformado, ou não pode ser o que se queria.
code-bad-results = Resultados salvos de uma correção não podem ser lidos, ou não combinam entre si.
