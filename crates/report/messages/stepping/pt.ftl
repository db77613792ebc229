## The next instruction, in one sentence

next-pushes = Empilha { $result }.
next-loads = Empilha o valor de { $name }, que é { $result }.
values-and-next = { $earlier }; { $value }
values-and-last = { $earlier } e { $value }
next-loads-through = Desempilha { $values } e empilha o valor de { $name }, que é { $result }.
next-sets = Muda { $name } de { $old } para { $result }.
next-stores = Desempilha { $value } e o guarda em { $name }, que contém { $old }.
next-stores-through = Desempilha { $values } e guarda { $result } em { $name }, que contém { $old }.
next-fills = Desempilha { $value } e o copia para { $count ->
        [1] uma célula
       *[other] { $count } células
    } do topo.
next-drops = Desempilha { $value } e o descarta.
next-calculates = Desempilha os dois operandos de { $formula } e empilha o resultado, { $result }.
next-combines = Empilha { $formula } = { $result }.
next-negates = Desempilha { $value } e empilha seu oposto, { $result }.
next-tests-odd = Desempilha { $value } e empilha { $result }, que diz se ele é ímpar.
next-converts = Converte { $value }, no topo da pilha, em { $result }.
next-jumps = Desvia para { $target }.
next-branches = Desempilha { $values } e desvia para { $target }, pois vale { $formula }.
next-falls-through = Desempilha { $values } e não desvia, pois não vale { $formula }.
next-branches-on-truth = Desempilha a condição, que é { $value }, e por isso desvia para { $target }.
next-falls-through-on-truth = Desempilha a condição, que é { $value }, e por isso não desvia.
next-calls = Chama { $target } e guarda o endereço de retorno { $back }.
next-calls-with-links = Chama { $target } com elo estático { $static }, elo dinâmico { $dynamic } e endereço de retorno { $back }.
next-returns = Desempilha o endereço de retorno e volta para { $target }.
next-returns-to-frame = Descarta este frame e retorna para { $target }, no frame de base { $base }.
next-opens-frame = Abre um frame com { $count ->
        [1] uma célula
       *[other] { $count } células
    } para variáveis locais.
next-opens-frame-with = Abre um frame com { $count ->
        [1] uma célula
       *[other] { $count } células
    } para variáveis locais e desempilha { $values } para dentro dele.
next-closes-frame = Descarta este frame e faz o ponteiro de frame voltar a { $base }.
next-raises-top = Sobe o topo da pilha em { $count ->
        [1] uma célula
       *[other] { $count } células
    }.
next-lowers-top = Desce o topo da pilha em { $count ->
        [1] uma célula
       *[other] { $count } células
    }.
next-allocates-variables = Aloca { $count ->
        [1] uma célula
       *[other] { $count } células
    } com o valor { $result }.
next-makes-array = Desempilha o tamanho { $value }, cria um vetor e empilha sua referência, { $result }.
next-measures-array = Desempilha o vetor { $value } e empilha seu tamanho, { $result }.
next-allocates-cell = Aloca uma célula do heap e empilha seu endereço, { $result }.
next-allocates-block = Desempilha o tamanho { $value }, pede um bloco ao heap e empilha a resposta, { $result }.
next-frees = Desempilha o endereço { $value } e libera essa memória.
next-prints = Imprime { $printed }.
next-reads = Lê a entrada e empilha { $result }.
next-waits = Lê a entrada, que ainda não foi fornecida.
next-ends = Termina o programa.
next-cannot = A execução não pode continuar: { $fault }.
next-nothing = O programa terminou.

## A frame's links

role-static-link = elo estático
role-dynamic-link = elo dinâmico
role-return-address = endereço de retorno

## Why a move stopped

stop-breakpoint = Ponto de parada { $number }.
stop-watch = Ponto de observação { $number }: { $name } muda de { $old } para { $new }.
stop-bad-condition = { $stop } Sua condição não pode ser avaliada: { $mistake }.
stop-writer = Esta instrução escreveu { $new } em { $name }.
stop-never-written = Nenhuma instrução escreveu em { $name } até aqui.
stop-start = Este é o início da execução.
stop-paused = Em pausa.

## Places and expressions that mean nothing

debug-with-advice = { $mistake }; { $advice }
debug-no-code-at-line = não há código na linha { $line } nem depois dela
debug-no-code-at-address = nenhuma instrução começa no endereço { $address }
debug-unknown-place = não existe função nem rótulo `{ $text }`
debug-no-such-breakpoint = não existe o ponto de parada { $number }
debug-unexpected = `{ $text }` não era esperado na expressão
debug-expression-cut = a expressão termina cedo demais
debug-expression-too-long = a expressão é longa demais
debug-unknown-name = não existe variável, registrador nem memória `{ $text }`
debug-not-visible = a variável `{ $text }` não existe neste ponto da execução
debug-no-frame-open = não há frame aberto aqui
debug-needs-index = `{ $text }` precisa de um índice, como em `{ $text }[1]`
debug-no-such-cell = não existe a célula `{ $text }`
debug-stack-too-short = a pilha não tem valor ali: sua profundidade é { $depth }
debug-not-a-cell = este valor não está em uma célula; indique uma variável, um elemento ou uma célula como `top`
debug-not-a-number = { $text } não é um número
debug-not-an-index = { $text } não pode ser um índice
debug-not-an-array = { $text } não se refere a nada no heap
debug-bad-index = o índice { $index } está fora dos limites para o tamanho { $length }
