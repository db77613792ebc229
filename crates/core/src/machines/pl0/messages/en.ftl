pl0-about = Extended PL/0, the p-code machine of the course KIV/FJP at the University of West Bohemia
pl0-about-pascal0 = the handout, and its interpreter Pascal0Like
pl0-about-refint = the course's C interpreter
pl0-about-refint-2017 = its older build, whose WRI does not pop
pl0-about-web = the course's browser interpreter
pl0-about-wirth = Wirth's original, where every STO prints

## Listings

pl0-dialect-assumed = running as the `{ $dialect }` dialect, which was assumed
    .label = what { $text } does depends on the dialect
    .help = choose with `-m pl0:pascal0`, `pl0:refint`, `pl0:refint-2017`, `pl0:web` or `pl0:wirth`, or with `machine = "…"` in pilha.toml
pl0-not-in-dialect = the `{ $dialect }` dialect has no instruction `{ $text }`
    .label = not in this dialect
    .help = it exists in { $others }
pl0-number-disagrees = this instruction is numbered { $given }, but its address is { $actual }
    .label = the first number that disagrees
    .help = addresses count instructions from 0, whatever their numbers say, so jumps may miss their targets
pl0-real-literal = in this dialect LIT takes only integers, not `{ $text }`
    .label = a real
    .help = `pl0:pascal0` loads a real with LRT; only `-m pl0:web` accepts one here
pl0-too-many-instructions = the course's VM loads only { $most } instructions, and this program has { $count }
    .label = the first one too many
pl0-unknown-directive = there is no directive `&{ $text }`
    .label = ignored

## Faults and warnings

pl0-bad-variable = this variable is at address { $address }, outside the stack
    .label = addresses go from 0 to { $last }
    .help = check the level and the offset; an index may be out of range, or a static link overwritten
pl0-bad-link = a frame's link is at address { $address }, outside the stack
    .label = addresses go from 0 to { $last }
    .help = a link was overwritten: offsets 0 to 2 of a frame are its links, and variables start at 3
pl0-no-outer-frame = level { $level } goes past the outermost frame
    .label = too few static links
    .help = a level is the difference between the depth of the use and the depth of the declaration, not the depth itself
pl0-links-unclaimed = the top is below this frame's three links, so a push overwrites them; a procedure must start with `INT 0 3` or more
pl0-bad-operator = `{ $instruction }` names no operation of this dialect
    .label = unknown operation
    .help = the operations are 1 to 13; `wirth` lacks OPR 7, and `refint` lacks OPF 6 and 7
pl0-not-integer = `{ $instruction }` needs an integer, but found { $value-typed }
    .label = an operand is a real
    .help = reals take OPF and WRR; RTI turns one into an integer
pl0-not-whole = `{ $instruction }` needs an address or a level, but found { $value-typed }
    .label = not a 32-bit whole number
pl0-not-allocated = heap cell { $address } is not allocated
    .label = NEW never gave this address, or DEL has freed it
    .help = STA takes the address on top, and the value below it
pl0-bad-absolute = there is no cell at address { $address }
    .label = addresses go from 0 to { $last }
    .help = STA takes the address on top, and the value below it
pl0-bad-web-address = there is no heap cell at address { $address }
    .label = addresses go from 0 to { $last }
    .help = NEW gives -1 when nothing fits; in this dialect STA takes the value on top, and the address below it
pl0-bad-free = address { $address } is not allocated, so it cannot be freed
    .label = NEW never gave this address, or it was freed before
pl0-real-by-zero = division by zero
    .label = the real divisor is 0
pl0-not-finite = a real was divided by zero
    .label = the result is Infinity or NaN
pl0-bad-character = there is no character with the code { $value }
    .label = must be from 0 to 255
    .help = in this dialect WRI prints one character, so a number must be printed digit by digit
pl0-bad-rti = `{ $instruction }` has an unknown operand
    .label = must be 0 (whole part and fraction) or 1 (whole part)

## Directives

pl0-directive-echo = { $echo }
pl0-directive-cells = { $directive } at { $address }: { $cells }
pl0-directive-registers = { $directive } at { $address }: PC={ $address } SP={ $top } BASE={ $base }
pl0-directive-memory = { $directive } at { $address }: cells in use: stack { $stack }, heap { $heap }
pl0-directive-statistics = { $directive } at { $address }: steps: { $steps }, stack cells: { $stack }
pl0-assertion-differs = expected { $expected } on top of the stack, but found { $actual }
    .label = asserted here
pl0-assertion-on-empty = expected { $expected } on top of the stack, but the stack is empty
    .label = asserted here
pl0-assertions-failed = the program ended, but an assertion failed on the way
    .label = the first that failed
