## --help

option-worksheet = Faz da planilha uma cópia desta planilha de avaliação offline do Moodle, com as notas preenchidas
option-roster = Faz da planilha uma cópia desta lista CSV dos estudantes, com uma coluna de pontos
usage-two-rosters = `--worksheet` e `--roster` não podem ser usados juntos

## The trial

role-wrapper = o invólucro
wrap-fails = o comando de `--wrap` falha em um ensaio, então ninguém é corrigido
    .help = ele precisa conseguir executar o shell do sistema e deixá-lo ver { "{scratch}" } no mesmo caminho
wrap-hides = `{ $path }` não é encontrado de dentro do comando de `--wrap`
    .help = torne-o visível lá no mesmo caminho, como faz o `--ro-bind` do bubblewrap
scratch-full = não há espaço para trabalhar em `{ $path }`: { $reason }
    .help = libere espaço ou indique outra pasta em TMPDIR (TMP no Windows)

## Deliveries

class-no-zip = `{ $path }` não é uma pasta nem um zip legível
class-loose-file = `{ $path }` não está na pasta de nenhum estudante, então não é corrigido
suite-doubtful-submission = várias entregas se chamam `{ $text }`
    .help = escreva o nome completo, como está na planilha
archive-damaged = o arquivo compactado `{ $path }` está danificado
archive-encrypted = o arquivo compactado `{ $path }` está criptografado
archive-unknown = o arquivo compactado `{ $path }` é de um tipo que o pilha não abre. Ele lê zip comum, tar e tar.gz
archive-too-deep = o arquivo compactado `{ $path }` tem níveis demais
archive-too-large = o arquivo compactado `{ $path }` se expande para mais de { $limit } MiB
archive-too-many = o arquivo compactado `{ $path }` contém mais de { $limit } arquivos
archive-leaves = o arquivo compactado `{ $path }` tem um caminho que sai da sua pasta: { $quote }
submission-empty = nada foi entregue que possa ser compilado ou executado. A pasta contém: { $names }
submission-several = há vários projetos. Indique um com `project` nas exceções deste estudante: { $names }
submission-unpacked = `{ $path }` foi descompactado.
submission-below = O projeto está em `{ $path }`.
submission-late = A entrega foi feita com atraso.

## Marks

class-zero = Nenhum ponto para { $name }: { $quote }
class-alike = Muitos falham do mesmo modo ({ $count } de { $most }), então confira a suíte e os comandos. Por exemplo: { $quote }
class-nobody-passes = Ninguém passa nestes testes, então confira-os: { $names }
report-causes = Falhas por causa
report-cause = Estudantes: { $count }. Testes: { $tests }.
roster-unreadable = `{ $path }` não é uma tabela CSV com um cabeçalho e uma linha para cada estudante
worksheet-foreign = `{ $path }` não é uma planilha de avaliação do Moodle, com participantes e nota máxima
    .help = a tarefa deve ser avaliada em pontos. Para outra lista de estudantes, use `--roster`
roster-lacks = `{ $name }` não tem linha em `{ $path }`, então essa nota não está na planilha
roster-doubtful = `{ $name }` não tem uma linha só sua em `{ $path }`, então essa nota não está na planilha
    .help = várias linhas ou entregas servem. Ponha o nome completo da entrega em uma célula da linha certa
