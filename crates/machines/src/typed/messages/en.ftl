typed-about = The typed stack machine of the compilers course at UNIVALI, Santa Catarina

## Listings

typed-rows-missing = { $missing ->
        [one] row { $expected } is missing
       *[other] rows { $expected } to { $last } are missing
    }
    .label = expected { $expected } here
    .help = the compiler advanced its instruction counter without emitting an instruction
typed-row-repeats = the row number { $given } repeats or goes back
    .label = expected { $expected } here
    .help = the compiler emitted an instruction without advancing its instruction counter
typed-counts-from-zero = the rows count from 0, but this machine counts from 1
    .label = expected 1 here
    .help = start the instruction counter at 1; the targets of jumps count from 1 too
typed-previous-row = the row before is { $number }
typed-unpatched-jump = the jump in row { $row } was never given its target
    .label = still a placeholder
    .help = the compiler must come back and replace the `?` once the address is known
typed-footer-ignored = this line after the last instruction was ignored
    .label = not an instruction
typed-operand-ignored = `{ $text }` takes no operand, so this one was ignored
    .label = expected 0 or nothing
typed-expected-boolean = expected a boolean, but found `{ $text }`
    .label = write true, verdadeiro or 1, or false, falso or 0

## Faults

typed-overflow = the stack is full
    .label = needs more than its { $size } cells
    .help = look for a loop that pushes or allocates and never pops, such as a jump back to the declarations; `--stack-size` sets the size
typed-bad-address = there is no cell at address { $address }
    .label = { $top ->
        [0] no cell is allocated
        [one] only cell 1 is allocated
       *[other] only cells 1 to { $top } are allocated
    }
    .help = cells count from 1; the variable was never allocated, or its cell was popped because a value was not pushed, as after a jump into the middle of a statement
typed-few-cells = `{ $instruction }` fills { $count ->
        [one] one cell
       *[other] { $count } cells
    }, but the stack has { $top } below the value
    .label = too few cells
    .help = allocate the cells, then push the value
typed-negative-count = `{ $instruction }` has a negative count
    .label = must be 0 or more
typed-bad-read-type = `{ $instruction }` names no type
    .label = must be 1 (integer), 2 (real), 3 (string) or 4 (boolean)
typed-not-number = `{ $instruction }` needs numbers, but found { $value-typed }
    .label = an operand is no number
    .help = check the addresses that the operands were loaded from, and that both were pushed
typed-not-boolean = `{ $instruction }` needs a boolean, but found { $value-typed }
    .label = an operand is no boolean
    .help = a comparison is probably missing before it
typed-not-address = `{ $instruction }` needs an address, but found { $value-typed }
    .label = the top value is no integer
    .help = the address goes on top; DIV always gives a real
typed-incomparable = `{ $instruction }` cannot compare { $left-typed } with { $right-typed }
    .label = different types
    .help = it takes two numbers, two strings or two booleans
typed-bad-input-boolean = expected a boolean as input, but read `{ $text }`
    .label = reads true, verdadeiro or 1, or false, falso or 0

## A jump into a gap of the numbering

typed-jump-to-missing-row = this jump goes to row { $target }, which is missing
    .label = no instruction has this number
    .help = the instruction that it was meant for was never emitted, or was overwritten when a jump was patched
typed-next-row = the numbering goes on with { $number }

## Instructions, for `explain` and the manual

typed-op-add = Adds.
typed-op-sub = Subtracts the top value from the one below it.
typed-op-mul = Multiplies.
typed-op-div = Divides a by b. The result is a real even for two integers.
typed-op-alb = Allocates n booleans, all false.
typed-op-ali = Allocates n integers, all 0.
typed-op-alr = Allocates n reals, all 0.0.
typed-op-als = Allocates n strings, all empty.
typed-op-ldb = Pushes a boolean constant.
typed-op-ldi = Pushes an integer constant.
typed-op-ldr = Pushes a real constant.
typed-op-lds = Pushes a string constant.
typed-op-bge = Compares two numbers: true if a ≥ b.
typed-op-bgr = Compares two numbers: true if a > b.
typed-op-sme = Compares two numbers: true if a ≤ b.
typed-op-smr = Compares two numbers: true if a < b.
typed-op-dif = Compares two numbers, two strings or two booleans: true if a ≠ b.
typed-op-eql = Compares two numbers, two strings or two booleans: true if a = b.
typed-op-ldv = Pushes cell n. Cells count from 1.
typed-op-str = Pops into cell n, which takes the value's type.
typed-op-and = True if both booleans are.
typed-op-not = Negates a boolean.
typed-op-or = True if either boolean is.
typed-op-jmf = Pops a boolean, and jumps if it is false.
typed-op-jmp = Jumps to the label.
typed-op-jmt = Pops a boolean, and jumps if it is true.
typed-op-stp = Ends the run.
typed-op-rea = Reads a line as an integer (n = 1), a real (2), a string (3) or a boolean (4).
typed-op-wrt = Prints a value and a newline.
typed-op-stc = Pops a value, and writes it to each of the n cells that are then on top.
typed-op-dvi = Divides a by b, and gives an integer rounded toward zero.
typed-op-mod = The remainder of a by b, with the sign of a.
typed-op-pow = a to the power b. It is an integer if both are, and b is not negative.
typed-op-ldx = Pops an address, and pushes that cell.
typed-op-stx = Pops an address, then a value, and stores it there.
