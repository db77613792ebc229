ujvm-about = µJVM, the machine of the compilers course at UFAM, Manaus
ujvm-about-up = the handout's numbering, with the magic UP
ujvm-about-uc = the numbering of the tools that the course ships, with the magic UC

## The object file

ujvm-truncated = the object ends at byte { $end }: its header promises { $claimed } bytes of code and strings, but only { $actual } follow
    .help = check that the compiler closes the file, and that the size at byte 2 leaves out the 18-byte header
ujvm-bad-header = the header's { $field }, at byte { $offset }, is { $value }; it must be from { $least } to { $most }
    .help = after the magic come the size of code and strings, the number of globals, mainPC and strzStart, each of four bytes, most significant first
ujvm-trailing-bytes = { bytecode-trailing-bytes }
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
    .help = { bytecode-listing-edited }
ujvm-address-too-large = address { $address } is beyond the µJVM's limit of { $most }
    .label = its operand has only 16 bits

## Faults

ujvm-bad-string = `{ $instruction }` points past the end of the object
    .label = no string is there
    .help = a string's address counts from the start of the code, and the header's size must include the strings
ujvm-unknown-opcode = there is no instruction with the opcode { $opcode }
    .label = not an instruction
    .help = a jump may have landed inside an operand, or the opcodes are those of the other dialect: `enter` is 27 with the magic UP and 26 with UC

## Findings of `check`

ujvm-string-in-code = address { $address } is in the code, not among the strings
    .label = prints instructions as text
    .help = a string's address counts from the start of the code: add the size of the code once it is known
ujvm-inside-string = address { $address } is in the middle of a string
    .label = prints only its end
    .help = count each string in bytes, with its closing zero
ujvm-endless-string = the string at address { $address } has no closing zero
    .label = runs to the end of the object

## Instructions, for `explain` and the manual

ujvm-op-load = { bytecode-op-load }
ujvm-op-store = { bytecode-op-store }
ujvm-op-getstatic = { bytecode-op-getstatic }
ujvm-op-putstatic = { bytecode-op-putstatic }
ujvm-op-const = { bytecode-op-const }
ujvm-op-add = { bytecode-op-add }
ujvm-op-sub = { bytecode-op-sub }
ujvm-op-mul = { bytecode-op-mul }
ujvm-op-div = { bytecode-op-div }
ujvm-op-rem = { bytecode-op-rem }
ujvm-op-neg = { bytecode-op-neg }
ujvm-op-newarray = Allocates an array of zeros.
ujvm-op-aload = { bytecode-op-aload }
ujvm-op-astore = { bytecode-op-astore }
ujvm-op-arraylength = { bytecode-op-arraylength }
ujvm-op-pop = { bytecode-op-pop }
ujvm-op-jmp = { bytecode-op-jmp }
ujvm-op-jeq = { bytecode-op-jeq }
ujvm-op-jne = { bytecode-op-jne }
ujvm-op-jlt = { bytecode-op-jlt }
ujvm-op-jle = { bytecode-op-jle }
ujvm-op-jgt = { bytecode-op-jgt }
ujvm-op-jge = { bytecode-op-jge }
ujvm-op-call = { bytecode-op-call }
ujvm-op-return = { bytecode-op-return }
ujvm-op-enter = { bytecode-op-enter }
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-exit = { bytecode-op-exit }
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-printi = Prints an integer, with no blank or newline.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-scani = Reads a line as an integer, or as 0 if it is none.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-prints = Prints the string at the operand's address, up to its zero byte.
    .dialects = Its opcode is one lower in `uc` than in `up`.
ujvm-op-trap = { bytecode-op-trap }
    .dialects = Its opcode is one lower in `uc` than in `up`.
