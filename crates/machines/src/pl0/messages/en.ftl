pl0-about = Extended PL/0, the p-code machine of the course KIV/FJP at the University of West Bohemia
pl0-about-pascal0 = the handout, and its interpreter Pascal0Like
pl0-about-refint = the course's C interpreter
pl0-about-refint-2017 = its older build, whose WRI does not pop
pl0-about-web = the course's browser interpreter
pl0-about-wirth = Wirth's original, where every STO prints
pl0-about-tsinghua = the Tsinghua textbook's machine, where OPR 14 to 16 print and read
pl0-about-ustc = the USTC course's machine: `wirth`, with the comparisons at OPR 7 to 12

## Listings

pl0-dialect-assumed = running as the `{ $dialect }` dialect, which was assumed
    .label = what { $text } does depends on the dialect
    .help = choose with `-m pl0:NAME`, or with `machine = "…"` in pilha.toml; the dialects are { $choices }
pl0-clue-literal = this suggests it: only `web` has literals that are reals, characters or strings
pl0-clue-directive = this suggests it: not every interpreter has this directive
pl0-clue-kept-value = this suggests it: the code drops the value after WRI, so it expects WRI to leave it
pl0-clue-sized-new = this suggests it: NEW is given a size
pl0-clue-characters = this suggests it: the code prepares characters for WRI, not numbers
pl0-clue-spelling = this suggests it: Wirth's spelling, and nothing else that prints
pl0-clue-textbook-io = this suggests it: only `tsinghua` has OPR 14 to 16
pl0-clue-gaps = this suggests it: lower case, and numbers that leave out each block's opening JMP
pl0-clue-seven = this suggests it: OPR 7 compares two values here
pl0-clue-tabs = this suggests it: Wirth's spelling, with tabs between the fields
pl0-comparisons-differ = `wirth` and `ustc` look alike, but number their comparisons differently: this is `{ $wirth }` with `-m pl0:wirth`, and `{ $ustc }` with `-m pl0:ustc`
pl0-clue-operands = this suggests it: the stack balances better if this takes its operands as `{ $dialect }` does
pl0-not-in-dialect = the `{ $dialect }` dialect has no instruction `{ $text }`
    .label = not in this dialect
    .help = it exists in { $others }
pl0-number-disagrees = this instruction is numbered { $given }, but its address is { $actual }
    .label = the first number that disagrees
    .help = addresses count instructions from 0, whatever their numbers say, so jumps may miss their targets
pl0-real-literal = in this dialect LIT takes only integers, not `{ $text }`
    .label = a real
    .help = `pl0:pascal0` loads a real with LRT; only `-m pl0:web` accepts one here
pl0-string-literal = in this dialect LIT takes no string such as `{ $text }`
    .label = a string
    .help = only `-m pl0:web` accepts one; elsewhere, push one character at a time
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
    .help = the operations are 1 to 13; `wirth` and `tsinghua` lack OPR 7, `ustc` lacks 13, only `tsinghua` has 14 to 16, and `refint` lacks OPF 6 and 7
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
pl0-negative-address = the heap address { $address } is negative, so cell { $cell } is used
    .label = counts back from the heap's end
    .help = NEW gives -1 when nothing fits
pl0-link-written = this store overwrites the link at offset { $offset } of a frame
    .label = writes over a link
    .help = offsets 0 to 2 hold the static link, the dynamic link and the return address; variables start at 3
pl0-wide-character = REA cannot read `{ $text }`, whose code is above 255
pl0-next-ends-line = Print a newline.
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

## Instructions, for `explain` and the manual

pl0-op-lit = Pushes the integer M.
    .dialects = In `web`, M may also have a fraction, or be a string in quotes.
pl0-op-lrt = Pushes the real M.
pl0-op-opr = Integer operation M: 0 returns, 1 -a, 2 a+b, 3 a-b, 4 a×b, 5 a/b, 6 and 7 odd and remainder, 8 a=b, 9 a≠b, 10 a<b, 11 a≥b, 12 a>b, 13 a≤b.
    .dialects = In `pascal0`, 6 is odd and 7 the remainder; `refint` and `web` swap them; `wirth` and `tsinghua` have no 7. In `ustc`, 7 to 12 are =, ≠, <, ≤, > and ≥. In `tsinghua`, 14 prints a number, 15 a newline, and 16 reads. Odd of a negative odd number is -1 in `refint` and `tsinghua`, elsewhere 1.
pl0-op-lod = Pushes offset M of the frame that is L static links away.
pl0-op-sto = Pops into offset M of the frame that is L static links away.
    .dialects = In `wirth` and `ustc`, it also prints the value.
pl0-op-cal = Calls address M. It writes three links above the top, and the static one is the frame L links away.
pl0-op-ret = Returns, and leaves the top just under the frame.
    .dialects = In `web`, the run ends at a RET in the outermost frame; elsewhere, at a return to address 0.
pl0-op-int = Moves the top by M cells, up or down, and clears none. A procedure starts with it, to claim its links and variables.
pl0-op-jmp = Jumps to M.
    .dialects = Except in `web`, a jump to 0 ends the run.
pl0-op-jmc = Pops a value, and jumps to M if it is zero.
pl0-op-rea = Reads an integer or a character.
    .dialects = `pascal0` reads an integer up to the next blank, `refint` a line as an integer or 0, and `web` one character's code.
pl0-op-wri = Prints an integer or a character.
    .dialects = `pascal0` prints the number and a newline, `refint` its low byte, and `web` the character with that code. `refint-2017` does not pop.
pl0-op-rer = Reads a real.
pl0-op-wrr = Prints a real and a newline.
pl0-op-opf = Real operation M, numbered as for OPR. A comparison pushes the integer 1 or 0.
    .dialects = A real is one cell in `pascal0`, two halves of a double in `refint`, and an exponent and a mantissa in `web`. `refint` has no 6 and 7, and faults on a zero divisor.
pl0-op-rti = Turns a real into an integer, dropping the fraction.
    .dialects = In `web`, `RTI 0 0` pushes the whole part and the fraction's digits, and `RTI 0 1` only the whole part.
pl0-op-itr = Turns an integer into a real.
    .dialects = In `web`, it pops the fraction's digits and then the whole part. In `refint` and `web`, the real takes two cells.
pl0-op-new = Allocates on the heap.
    .dialects = `pascal0` gives one cell from 0 up, and `refint` one from 2000 down. `web` pops a size, and gives -1 if nothing fits.
pl0-op-del = Frees what NEW allocated. Any other address is `bad-free`.
pl0-op-lda = Reads the heap.
    .dialects = `pascal0` reaches only allocated cells, `refint` all memory including the stack, and `web` all the heap.
pl0-op-sta = Writes the heap.
    .dialects = `web` has the value on top; the others have the address on top.
pl0-op-pld = LOD, with its level and offset from the stack.
pl0-op-pst = STO, with its level and offset from the stack.
pl0-op-lor = LOD, under the name used for reals.
pl0-op-str = STO, under the name used for reals.
