## Things, as a sentence names them

source-a-symbol = `{ $symbol }`
source-a-name = a name
source-a-number = a number
source-a-value = a value
source-a-relation = a comparison such as `<`
source-a-statement = a statement
source-a-declaration = a declaration
source-a-constant = a constant
source-a-variable = a variable
source-an-integer-variable = an integer variable
source-an-integer = an integer
source-an-array = an array
source-a-function = a function
source-a-procedure = a procedure

## Words and signs

source-wrong-machine = this is { $language } source, which compiles for `{ $actual }`, but the machine was set to `{ $chosen }`
    .help = use `-m { $actual }`
source-unclosed-comment = this comment is never closed
    .label = no `{ $closer }` follows
string-spans-lines = this string spans several lines
    .label = its line breaks will be printed
    .help = this often comes from pasting from a PDF; join the lines, and write `\n` where you want a break
source-stray-character = the character `{ $text }` ({ $code }) cannot stand here
    .label = not part of the language
source-bad-number = `{ $text }` is neither an integer nor a name
    .help = numbers are whole, in base ten, a product needs its `*`, and a name starts with a letter
source-single-quotes = text needs double quotes
    .label = single quotes
    .help = there are no characters either: print a string such as `"a"`, and calculate with numbers
source-unknown-keyword = `{ $text }` is not a keyword of { $language }
    .label = unknown word
source-reserved-word = `{ $text }` is a keyword, so it cannot be a name
    .label = choose another name
source-wrong-symbol = here { $language } writes `{ $symbol }`, not `{ $text }`
    .label = write `{ $symbol }`

## Grammar

source-expected = expected { $expected }, but found `{ $text }`
    .label = { $expected } should come here
source-ends-early = expected { $expected }, but the file ends
    .label = nothing follows this
source-missing = `{ $symbol }` is missing after `{ $text }`
    .label = add `{ $symbol }` here
source-no-comparison = a test must compare two values
    .label = only one value
    .help = a number is neither true nor false; to ask whether it is not zero, add `{ $symbol } 0`
source-comparison-as-value = `{ $text }` cannot stand here: a comparison has no value
    .help = a comparison can only be a whole test, one at a time, as in `{ $example }`
source-string-as-value = a string can only be printed
    .label = not a number
    .help = to print several things, put commas between them
source-second-index = an array has only one dimension
    .label = a second index
    .help = keep a table in one array, row after row: `t[row * width + column]`
source-name-alone = `{ $text }` alone is not a statement
    .help = a call needs parentheses, even with no arguments: `{ $text }();`
source-call-left-out = `{ $text }` alone is not a statement
    .help = to run a procedure, write `call { $text }`
source-reads-one = `{ $keyword }` takes one variable and nothing else
    .help = there is no format and no `&`: write `{ $keyword }(a); { $keyword }(b);`
source-selector = the choice must be made on a variable or an array's element
    .help = store the value in a variable first
source-empty-arm = this `case` has no statement
    .help = a `case` never runs on into the next one: repeat the statements, or write `;` to do nothing
source-arm-after-default = `{ $text }` cannot follow `{ $keyword }`
    .help = `{ $keyword }` comes once, as the last choice
zero-step = with a step of 0 the counter never moves
    .label = the loop may never end
nesting-too-deep = this is nested deeper than the limit of { $limit } levels
    .label = one level too many
    .help = blocks and brackets count together; move a part into a function or a variable

## Blocks and their ends

unclosed-block = this `{ $text }` has no `{ $closer }`
    .label = opened here
source-closer-before = `{ $closer }` should come before this
source-closer-after = the file ends here, still without `{ $closer }`
source-wrong-closer = `{ $opener }` ends with `{ $closer }`, not with `{ $text }`
    .label = write `{ $closer }`
source-opened-here = opened here
source-stray-word = this `{ $text }` belongs to no `{ $opener }`
    .help = remove it, or check that its `{ $opener }` is there and was not closed too early
source-stray-else = this `else` belongs to no `if`
    .help = an `if` controls one statement: put braces around several, and no `;` after the test or the braces
source-semicolon-before-else = this `else` belongs to no `if`
    .help = a `;` ends the whole `if`, so none may stand before `else`; put `begin` and `end` around several statements
source-outside-function = this statement is outside every function
    .help = statements belong in a function such as `main`; check that the braces above are in pairs
source-function-ends-here = the last function ends here
source-text-after-end = `{ $text }` comes after the end of the program
    .help = the main block comes last; check that each block above is opened once and closed once
text-ignored = the text after the full stop is ignored
    .label = ignored from here on
source-program-ends-here = the program ends here
source-no-main-block = the program ends with a procedure, and has no main block
    .help = a procedure ends with `;`, and the main `begin … end.` follows it

## Declarations

source-late-constant = constants must come at the top of the file
    .label = move this above every variable and function
source-late-declaration = a declaration cannot stand among the statements
    .label = move it above the block's `begin`
source-variables-before-start = a procedure's variables are declared after its `inicio`
    .label = move this below `inicio`
source-declaration-as-body = a declaration can only stand directly inside braces
    .help = move it to the start of the function, which is one scope anyway
source-declaration-in-for = a `for` cannot declare its counter
    .help = declare it before the loop: `int i; for (i = 0; i < n; i = i + 1)`
source-nested-function = a function cannot be defined inside another
    .label = move it above the one that calls it
source-prototype = a function cannot be declared without its body
    .help = uC has no prototypes: write each function whole, above its first call
source-void-variable = a variable cannot be `void`
    .label = write `int`
source-brackets-first = an array's brackets come after its name
    .help = write `int v[]`
source-array-size = a declaration cannot give an array its length
    .help = declare it, then create it in a statement: `{ $example }`
source-initialiser = in { $language } a declaration cannot give a variable its value
    .help = declare it, then assign to it in a statement: `{ $example }`
missing-main = the program has no function `main`
    .help = a uC program starts at `void main()`
bad-main = `main` can have no result and no parameters
    .help = write `void main()`, and leave out `return 0;`

## What other languages have

not-in-language = { $language } has no `{ $text }`
source-other-portugol = this program is in { $language }, another Portugol than the uPortugol that pilha compiles
    .label = { $language } starts like this
    .help = run it in { $language }, or rewrite it in uPortugol, which has only integers and looks like this:
        algoritmo dobro
        variavel n: inteiro;
        inicio
            leia(n);
            escreva("dobro: ", n * 2, "\n");
        fim
source-bare-statements = these statements have no program around them
    .label = `algoritmo` and `inicio` should come before this
    .help = a whole uPortugol program looks like this:
        algoritmo exemplo
        inicio
            escreva("Oi");
        fim
source-own-keywords = this is PL/0 with keywords of its own: { $text }
    .help = pilha compiles Wirth's words: `const`, `var`, `procedure`, `call`, `begin`, `end`, `if`, `then`, `else`, `while`, `do`, `odd`, `?` or `read`, and `!` or `write`; change to those, or run the listing that your own compiler writes
source-own-keyword = PL/0 writes `{ $symbol }` for `{ $text }`
source-only-integers = { $language } has only integers, and `{ $text }` has a fraction
    .label = not an integer
    .help = count in a smaller unit, such as 250 cents for 2.50
source-comma-in-list = { $language } has only integers, so this prints two numbers
    .label = the comma separates two values
    .help = if you mean two numbers, put a blank after the comma
source-no-braces = the body's `{"{"}` is missing
    .label = add `{"{"}` here
    .help = a function's body stands between `{"{"}` and `{"}"}`, even if it is one statement
source-way-quotes = text goes between straight double quotes: `"text"`
source-way-and = put one test inside the other: `{ $text }`
source-way-or = try one test after the other: `{ $text }`
source-way-not = use the opposite comparison: `a >= b` says that `a < b` is false
source-way-update = write it out as a statement of its own: `{ $text }`
source-way-choice = test first, and assign the value in each branch
source-way-address = leave it out: there are no addresses, and reading takes the variable itself
source-way-pointer = there are no pointers; to let a function change values, pass an array: `int v[]`
source-way-bits = there are no powers or operators on bits: multiply and divide instead
source-way-remainder = write the remainder as `{ $text }`
source-way-break = let a variable in the loop's test end it, or put the loop in a function and return from that
source-way-continue = put the rest of the loop's body under a test
source-way-break-in-switch = leave it out: a `case` never runs on into the next one
source-way-do = use a `while` loop, and make its test true before it starts
source-way-include = remove the line: printing and reading are built in
source-way-define = declare a constant: `{ $text }`
source-way-type = the only types are `{ $text }` and arrays of it
source-way-no-parameters = leave the parentheses empty: `()`
source-way-no-type = every variable is an integer, so list only the names: `var a, b;`
source-way-no-arguments = a procedure has no parameters: pass values in variables declared outside it
source-way-no-header = remove the line: a program starts with its declarations
source-way-text = only numbers can be printed, as in `! x`
source-format-string = `{ $keyword }` has no formats, so `{ $text }` is printed as it stands
    .help = list texts and values in the order of printing: `{ $keyword }("x = ", x, "\n");`

## Names and types

source-declared-here = declared here
undeclared-name = `{ $text }` is not declared
    .label = unknown name
    .help = declare every name before its first use
source-used-too-early = `{ $text }` is used before its declaration
    .label = not known yet
    .help = move the declaration above this line
duplicate-name = `{ $text }` is declared twice
    .label = declared again
    .help = remove or rename one of them; inner blocks of statements have no names of their own
misused-name = `{ $text }` is { $actual }, not { $expected }
    .label = { $expected } should come here
source-call-it = to call it, add parentheses: `{ $text }(…)`
source-type-mismatch = expected { $expected }, but this is { $actual }
    .label = { $actual }
source-take-element = to use one of its elements, add an index, as in `v[0]`
source-give-array = a whole array is named without an index, and declared with `[]`
source-whole-array = this prints or reads an array's address, not its elements
    .label = an array
    .help = go through the elements in a loop
wrong-argument-count = `{ $text }` takes { $expected ->
        [one] one argument
       *[other] { $expected } arguments
    }, but gets { $actual }
    .label = called here
source-no-result = `{ $text }` gives no result
    .label = a value is needed here
    .help = call it as a statement of its own, or declare a type for its result
source-needless-result = `{ $text }` has no result, so it cannot return a value
    .label = returns a value
source-result-needed = `{ $text }` must return a value
    .label = returns nothing
source-can-end-without-result = `{ $text }` can end without a result
    .label = a run that gets here stops with a fault
    .help = return a value on every path, also when no test holds
source-promises-result = declared with a result
duplicate-case = the value { $value } already has a choice
    .label = never chosen
source-first-case = this one is chosen

## The machines' limits

source-too-many-locals = a function of the µJVM can have only { $most } parameters and local variables
    .label = one too many
    .help = `enter` counts them in one byte, with one more for each choice by cases and each list of elements; use an array, or split the function
source-too-many-globals = the µJVM can address only { $most } global variables
    .label = one too many
    .help = the operand of `getstatic` has 16 bits; use an array
source-too-much-code = the code and strings take { $size } bytes, but the µJVM's addresses end at { $most }
    .label = needs an address beyond that
    .help = the operand of a jump, a call or `prints` has 16 bits; replace repeated code with loops and functions
no-input = the `{ $dialect }` dialect has no instruction that reads
    .label = needs input
    .help = assign the value instead, or choose another dialect, such as `-m pl0:pascal0`

## Faults in a compiled program

source-at-address = in `{ $text }`, address { $address }
source-call-at-line = `{ $call }` in `{ $text }`, line { $line }
