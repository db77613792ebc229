## Mistakes in a description

described-too-large = a description may have at most { $limit } KiB
described-no-version = a description starts with the line `version 1`
    .help = `pilha machine show mepa` prints one to copy
described-other-version = this pilha reads descriptions of version 1, not { $text }
described-expected = expected { $wanted }, but found `{ $text }`
described-expected-more = expected { $wanted }, but the line ends
    .label = after this
described-unknown-declaration = no declaration starts with `{ $text }`
    .help = indent a line that belongs to the declaration above it
described-unknown-sign = `{ $text }` is no sign of the description language
    .help = a text is in double quotes, a comment starts with `#`, and `mod`, `and`, `or` and `not` are words
described-unknown-escape = there is no escape `{ $text }`
    .help = the escapes are `\n`, `\t`, `\"`, and `\\` for a backslash
described-indented = `{ $text }` starts a declaration, but is indented
    .help = move it to the start of its line
described-starts-comment = `{ $text }` starts a comment in this machine's listings, so it cannot stand here
    .help = choose another mark for comments with the declaration `comment`
described-one-of = { $count ->
        [one] { $names }
       *[other] one of { $names }
    }
described-a-name = a name
described-a-number = a number
described-a-string = a text in double quotes
described-a-value = a value
described-a-statement = a statement
described-the-end = the end of the line
described-lacks = the description has no `{ $text }` declaration
described-needs = `{ $text }` needs the declaration `{ $declaration }`
described-twice = `{ $text }` is declared twice
described-also-declared = also declared here
described-undeclared = `{ $text }` is not declared
    .help = a name is an operand, a register, a memory, a constant, a `define`, or a local that `:=` has set above
described-reserved = `{ $text }` is a word of the language, and cannot be a name
described-bad-name = the name `{ $text }` may have only small letters, digits and hyphens
described-bad-word = `{ $text }` is empty, or has a character that cannot stand here
described-not-constant = `{ $text }` is not a constant
described-not-register = `{ $text }` is not a register
described-not-memory = `{ $text }` is not a memory
described-is-the-stack = `{ $text }` already belongs to the stack
described-stack-outside = with the first value of `{ $text }`, the stack starts outside its memory
    .help = a stack grows upwards; to start at cell 0, `top` needs the value -1 and `free` the value 0
described-too-many = `{ $text }` is one too many: the limit is { $limit }
described-too-many-operands = an instruction may have at most { $limit } operands
described-too-many-paths = more than { $limit } paths lead through `{ $text }`
    .help = each `if` after another multiplies the paths, while `elif` only adds one
described-too-deep = blocks, operators and routines are nested deeper than { $limit } levels here
described-unclosed = this `{ $text }` has no `end`
described-recursion = `{ $text }` uses itself
    .help = repeat with `for` or `while`
described-broken-routine = `{ $text }` has a mistake of its own
described-argument-count = `{ $text }` has this many parameters: { $expected }; arguments given: { $given }
described-no-result = `{ $text }` gives no value
    .help = set it with `result := …`
described-chained = comparisons cannot be chained
    .help = write `a < b and b < c`
described-real-division = `/` gives a real, and this machine has none
    .help = divide integers with `div`
described-unknown-fault = there is no fault `{ $text }`
    .help = the faults are { $names }
described-bad-form = this is not how an instruction can be written
    .help = start with the mnemonic, put each operand's name in braces, and set operands apart with blanks, commas, brackets or the listing's separators
described-unknown-kind = there is no kind of operand `{ $text }`
    .help = use `int`, `label`, `label from here`, `label from next`, `new label`, `level`, `real`, `string`, `bool`, a range such as `0..7`, or a list declared with `names`
described-lacks-numbers = `{ $text }` needs its numbers after `=`, with each operand among them once
    .help = a file of numbers cannot hold a string
described-bad-widths = the fields of `{ $text }` do not make whole bytes, or a number does not fit its field
    .help = in a little-endian file, each field is whole bytes
described-same-numbers = the numbers of `{ $text }` already stand for `{ $other }`
    .help = of two instructions that overlap, put the one with more fixed numbers first

## Programs

described-dialect-guessed = the file does not say its dialect; `{ $dialect }` is a guess
    .help = `check` finds least in it; choose it or another with `-m { $machine }:{ $dialect }`
described-dialect-tied = the file does not say its dialect; `{ $dialect }` is a guess, and these fit as well: { $others }
    .help = the result may depend on it; choose one with `-m { $machine }:{ $dialect }`
described-other-form = `{ $text }` does not fit here
    .help = the instruction is written `{ $form }`
described-other-name = expected one of { $names }, but found `{ $text }`
described-other-numbers = the line stands for the numbers `{ $numbers }`, which are no `{ $text }` of this machine
    .help = the listing may be for another dialect
described-does-not-fit = an operand does not fit its field in the machine's files
described-code-full = the code has room for only { $limit } instructions
described-bad-header = the file does not start as this machine's files do
described-cut-file = an instruction has { $size } bytes, and the file's { $count } are no multiple of that
described-uneven-line = an instruction has { $size } numbers, but here the count is { $count }
described-wrong-count = the count says { $text }, but the numbers after it are { $actual }
    .help = all of them were loaded

## Faults

described-space-memory = memory
described-space-registers = bank of registers
described-bad-address = `{ $instruction }` uses the address { $address }, which does not exist
    .label = addresses are 0 to { $last }
described-bad-register = `{ $instruction }` uses the register { $address }, which does not exist
described-overflow = `{ $instruction }` overflows 32 bits
    .label = its operands are { $left } and { $right }
described-wrong-type = `{ $instruction }` cannot use { $value-typed }
described-unknown-instruction = the numbers here are no instruction of this machine
    .help = the file may be for another dialect, or a jump may have landed inside an instruction
described-endless = `{ $instruction }` has not ended after { $limit } statements of its description
    .help = a count may be far too large, or links may lead in a circle
described-requires = `{ $instruction }` requires `{ $text }`, which does not hold
described-fault = `{ $instruction }` cannot go on: { $text }
described-strings-full = there is no room for this string: one may have { $longest } KiB, and all that a run makes { $limit } MiB
described-no-character = the string `{ $text }` has no character at position { $index }
    .help = positions count from 0
described-no-integer = the string `{ $text }` is not an integer
described-no-real = the string `{ $text }` is not a real
described-bad-input-truth = expected `true` or `false` as input, but read `{ $text }`

## The debugger's sentences

described-next-returns = Return to { $target }.
described-next-stays = Do not jump.
described-next-goes-on = Go on, and change no cell.
described-next-writes = Write { $cells }.

## Commands

described-in-file = { $path }, line { $line }: { $mistake }
    .help = `pilha machine check { $path }` shows every mistake of the description in its place
described-not-text = a description is plain text, and this file is not
described-no-description = there is no built-in description `{ $text }`
    .help = there are { $names }; a file's name must end in `.machine`
described-example-invalid = this example is no program for `{ $machine }`: { $mistake }
described-example-fails = on `{ $machine }`, this example prints { $printed } and ends as `{ $ending }`
    .label = should print { $wanted } and end as `{ $expected }`
    .help = the engine was `{ $engine }`
described-no-fuzz = `fuzz` varies the examples of a description, and `{ $machine }` has none that it can use
    .help = add an `example` that prints something and finishes
described-summary = { $machine }: instructions: { $instructions }; examples that pass on every engine: { $passed } of { $examples }
described-no-example = in no example: { $names }
described-unused-translations = translated, but not in the description: { $names }
described-on = on: { $what }
described-off = off: { $what }, since the description has no `{ $declaration }`
described-off-for-frame = off: { $what }, since they need a `base` that the call sets, with no link below it
described-analysis-jumps = the checks of jumps and of unreachable code
described-analysis-stack = the checks of the stack's depth
described-analysis-variables = the checks of variables
described-analysis-calls = backtraces, frames and the checks of calls
described-analysis-links = the checks of links and levels
described-handout-state = State
described-handout-instructions = Instructions
described-handout-columns = Instruction | Numbers | Stack | Effect | Meaning
described-handout-examples = Examples
command-machine = Check a machine's description, print a built-in one, or write its handout
argument-machine-action = `check` runs its examples, `show` prints it, `handout` writes it as Markdown
argument-description = FILE.machine or a built-in description's name, with `:DIALECT` if wanted
