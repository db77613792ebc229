# An entry's text is a diagnostic's title. `.label` goes under the place, and `.help` is the advice.

level-error = error
level-warning = warning
level-note = note
level-help = help
at-address = address { $address }
listing-of = this is address { $address } in the listing of `{ $path }`
did-you-mean = did you mean `{ $name }`?
more-findings = { $count ->
        [one] one more mistake is not shown
       *[other] { $count } more mistakes are not shown
    }

## Recognising a file

file-too-large = the file is larger than the limit of { $limit } MiB
empty-program = the file holds no instructions
    .help = check that the compiler wrote its output and closed the file
not-a-program = this binary file is not a program for any machine
    .help = it starts with the bytes { $start }, which mark no object file, and line { $line } has the byte { $byte }, which no text has
not-plain-text = this file is not plain text: its format is { $format }
    .help = save the program as plain text in UTF-8, or a spreadsheet as CSV
unknown-format = this file is not a program for any machine
    .help = name the machine with `-m` ({ $names }) to see what is wrong with each line
source-with-listing = this text holds both { $language } source and a listing for `{ $machine }`
    .label = the source starts here
    .help = save the source alone in a file, without titles; `pilha run` runs it, and `pilha list` shows its listing
source-above-listing = this text holds both { $language } source and a listing for `{ $machine }`, and only the listing is used
    .help = to run the source, save it alone in a file
listing-starts-here = an instruction of the listing
table-columns = the file is a table of { $count } columns; a listing has the address, the instruction and its operands, in this order, with no other column and with numbers in plain digits
unknown-machine = there is no machine `{ $text }`
    .help = choose one of { $names }
wrong-machine = this is an object file for `{ $actual }`, but the machine was set to `{ $chosen }`
    .help = use `-m { $actual }`
looks-like-other-machine = the file was read for `{ $chosen }`, but it looks like a program for `{ $actual }`

## Mistakes in a listing or in assembly

unknown-mnemonic = there is no instruction `{ $text }`
    .label = unknown instruction
unexpected-text = unexpected `{ $text }`
    .label = no instruction or operand can stand here
missing-operand = `{ $text }` lacks an operand
    .label = its form is `{ $form }`
expected-integer = expected an integer, but found `{ $text }`
    .label = not an integer
expected-real = expected a number, but found `{ $text }`
    .label = not a number, or too large
number-out-of-range = the number { $text } does not fit here
    .label = must be from { $least } to { $most }
missing-label = the label `{ $text }` is not defined
    .label = used here
    .help = define it before the instruction that it names
duplicate-label = the label `{ $text }` is defined twice
    .label = defined again here
    .help = a compiler needs a fresh label for each `if` and each loop
first-defined-here = first defined here
unpatched-jump = this jump was never given its target
    .label = still a placeholder
    .help = the compiler must come back and fill in the address once it is known
wrong-address = this line says address { $given }, but it is at { $actual }
    .label = should be { $actual }
    .help = a line above was probably added or removed, which also moves the targets of jumps
bad-entry = the program starts at address { $address }, where there is no instruction
    .label = the start is set here
unclosed-string = this string is never closed
    .label = no closing quote on this line
unclosed-comment = this comment is never closed
    .label = opened here
    .help = comments nest, so each `/*` needs its own `*/`
