ujvm-about = µJVM, the machine of the compilers course at UFAM, Manaus
ujvm-about-up = the handout's numbering, with the magic UP
ujvm-about-uc = the numbering of the tools that the course ships, with the magic UC

ujvm-space-expressions = expression stack
ujvm-space-frames = frame stack
ujvm-space-globals = data area

## The object file

ujvm-short-header = the object ends at byte { $size }, inside its 18-byte header
    .help = check that the compiler closes the file after writing it
ujvm-truncated = the object ends at byte { $end }: its header promises { $claimed } bytes of code and strings, but only { $actual } follow
    .help = check that the compiler closes the file, and that the size at byte 2 leaves out the 18-byte header
ujvm-little-endian = the size at byte 2 of the object reads { $claimed }, but only { $actual } bytes follow the header
    .help = the bytes of the size are in reverse order: write each number with its most significant byte first
ujvm-bad-header = the header's { $field }, at byte { $offset }, is { $value }; it must be from { $least } to { $most }
    .help = after the magic come the size of code and strings, the number of globals, mainPC and strzStart, each of four bytes, most significant first
ujvm-trailing-bytes = the object should end at byte { $end }, but { $count ->
        [one] one more byte follows
       *[other] { $count } more bytes follow
    }
    .help = as in the course's VM, they are not loaded; the size at byte 2 must count the code and the strings together
ujvm-dialect-ignored = this object is in the `{ $actual }` dialect, so `{ $chosen }` was ignored
    .help = an object's own header decides its dialect

## Assembly and listings

ujvm-dialect-assumed = building for the `up` dialect, which was assumed
    .label = its opcode differs in `uc`
    .help = the VM that the course ships loads only `-m ujvm:uc`; `-m ujvm:up` confirms the handout's numbering
ujvm-bad-magic = the magic must be UP or UC, not `{ $text }`
    .label = unknown magic
ujvm-wrong-size = the header says { $claimed } bytes, but the listing has { $actual }
    .label = code and strings together
    .help = the listing is cut short or was edited; `pilha list --labels` gives a form that is safe to edit
ujvm-use-labels = a line above was probably added or removed; `pilha list --labels` gives a form that is safe to edit
ujvm-address-too-large = address { $address } is beyond the µJVM's limit of { $most }
    .label = its operand has only 16 bits

## Faults

ujvm-frames-overflow = the frame stack is full
    .label = needs more than its { $size } cells
    .help = the usual cause is a recursion that never ends; `--stack-size` sets the size
ujvm-no-frame = `{ $instruction }` finds no frame to leave
    .label = the frame stack is empty
    .help = each `exit` needs an `enter` before it; check that the function, and mainPC, start at their `enter`
ujvm-bad-local = this local is at address { $address }, outside the frame stack
    .label = its cells go from 0 to { $last }
    .help = the frame pointer is wrong: check that each `enter` has exactly one `exit`
ujvm-bad-global = there is no global { $address }
    .label = { $size ->
        [0] the header declares no globals
        [one] the header declares only global 0
       *[other] the header declares only globals 0 to { $last }
    }
    .help = the header's data size must be the highest global used, plus one
ujvm-bad-array = address { $address } is outside the heap, so this is no array
    .label = an integer is used as an array
    .help = push the array first, then the index, then for `astore` the value
ujvm-bad-string = `{ $instruction }` points past the end of the object
    .label = no string is there
    .help = a string's address counts from the start of the code, and the header's size must include the strings
ujvm-null = this array is null
    .label = its reference is 0
    .help = the array was never created with `newarray`, or the array and the index were pushed in the wrong order
ujvm-bad-index = index { $index } is out of bounds for an array of length { $length }
    .label = the index must be at least 0 and less than { $length }
    .help = check the bound of the loop, and that the array is pushed before the index
ujvm-negative-size = an array cannot have the length { $length }
    .label = pops a negative length
ujvm-missing-return = function without return
    .label = the function reached its end without a result
    .help = every path through a function that has a result must end in a `return`
ujvm-trap = the program stopped itself with trap { $number }
    .label = this trap
ujvm-unknown-opcode = there is no instruction with the opcode { $opcode }
    .label = not an instruction
    .help = a jump may have landed inside an operand, or the opcodes are those of the other dialect: `enter` is 27 with the magic UP and 26 with UC
ujvm-return-without-exit = a frame is still open: `exit` must come before `return`

## Findings of `check`

ujvm-parameters-beyond-frame = this frame's size is { $cells }, but its parameters alone number { $parameters }
    .label = the frame is too small
    .help = the second operand counts parameters and locals together
ujvm-signed-operand = the course's VM reads the operand { $value } as a negative number
    .label = greater than { $most }
ujvm-string-in-code = address { $address } is in the code, not among the strings
    .label = prints instructions as text
    .help = a string's address counts from the start of the code: add the size of the code once it is known
ujvm-inside-string = address { $address } is in the middle of a string
    .label = prints only its end
    .help = count each string in bytes, with its closing zero
ujvm-endless-string = the string at address { $address } has no closing zero
    .label = runs to the end of the object

## Instructions, for `explain` and the manual

ujvm-op-load = Pushes local `b`, the cell at FP + `b`.
ujvm-op-store = Pops into local `b`.
ujvm-op-getstatic = Pushes global `s`.
ujvm-op-putstatic = Pops into global `s`.
ujvm-op-const = Pushes the 32-bit integer `w`.
ujvm-op-add = Adds.
ujvm-op-sub = Subtracts the top value from the one below it.
ujvm-op-mul = Multiplies.
ujvm-op-div = Divides a by b, rounding toward zero.
ujvm-op-rem = The remainder of a by b, with the sign of a.
ujvm-op-neg = Changes the sign.
ujvm-op-newarray = Allocates an array of zeros.
ujvm-op-aload = Reads an element. Indices count from 0.
ujvm-op-astore = Writes an element.
ujvm-op-arraylength = Gives the number of elements.
ujvm-op-pop = Discards the top value.
ujvm-op-jmp = Jumps to the label.
ujvm-op-jeq = Jumps if a = b.
ujvm-op-jne = Jumps if a ≠ b.
ujvm-op-jlt = Jumps if a < b.
ujvm-op-jle = Jumps if a ≤ b.
ujvm-op-jgt = Jumps if a > b.
ujvm-op-jge = Jumps if a ≥ b.
ujvm-op-call = Pushes the next address on `pstack`, and jumps. Arguments stay on `estack`.
ujvm-op-return = Pops an address from `pstack` and jumps there. If `pstack` is empty, the run ends.
ujvm-op-enter = Saves FP and opens a frame. The first operand counts the parameters, which it pops; the second counts all cells, and the rest start as 0.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-exit = Drops the frame and restores FP.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-printi = Prints an integer, with no blank or newline.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-scani = Reads a line as an integer, or as 0 if it is none.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-prints = Prints the string at the operand's address, up to its zero byte.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-trap = Faults: with `missing-return` if `b` is 1, otherwise with `trap`.
    .dialects = Its opcode is one lower in `uc` than in `up`.
