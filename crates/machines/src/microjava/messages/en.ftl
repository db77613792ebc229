microjava-about = MicroJava, the machine of the compilers courses at ETF Belgrade and JKU Linz
microjava-about-etf = Belgrade's, with virtual calls
microjava-about-jku = that of Linz's lab course, where `new` counts words
microjava-about-klagenfurt = Klagenfurt's, for YAPL: `jku-short` with strings and initialised globals
microjava-about-jku-short = Linz's shorter instruction set, with absolute jumps

## The object file

microjava-truncated = the object ends at byte { $end }: its header promises { $claimed } bytes of code, but only { $actual } follow
    .help = check that the compiler closes the file, and that the size at byte 2 leaves out the 14-byte header
microjava-truncated-data = the object ends at byte { $end }: its globals need { $claimed } bytes after the code, but only { $actual } follow
    .help = in `klagenfurt` each global's first value follows the code, in four bytes; an object without them is `jku-short`
microjava-bad-header = the header's { $field }, at byte { $offset }, is { $value }; it must be from { $least } to { $most }
    .help = after `MJ` come the size of the code, the number of globals and mainPC, each of four bytes, most significant first; a compiler that never meets `main` leaves mainPC at -1
microjava-trailing-bytes = { bytecode-trailing-bytes }
    .help = as in the course's VM, they are not loaded; the size at byte 2 must count all the code

## Dialects

microjava-choose-dialect = choose with `-m microjava:etf`, `microjava:jku`, `microjava:jku-short` or `microjava:klagenfurt`, or with `machine = "…"` in pilha.toml
microjava-dialect-assumed = the `{ $dialect }` dialect was assumed, but the code fits `{ $other }` about as well
    .label = there `{ $text }` is another instruction
    .help = { microjava-choose-dialect }
microjava-unit-assumed = the `{ $dialect }` dialect was assumed, and the size of this object depends on it
    .label = `{ $text }` counts bytes in `etf`, but words in `jku`
    .help = { microjava-choose-dialect }
microjava-limit-assumed = the `{ $dialect }` dialect was assumed, so the frame stack has { $size } cells
    .label = in `{ $other }`, calls can nest to another depth
    .help = { microjava-choose-dialect }
microjava-assumed-at-end = the `{ $dialect }` dialect was assumed, so `bread` gives { $value } at the end of the input
    .label = it gives 0 in `jku`, and -1 in the other dialects
    .help = { microjava-choose-dialect }
microjava-jump-assumed = the `{ $dialect }` dialect was assumed, so this number is a distance
    .label = in `jku-short` it is an address
    .help = { microjava-choose-dialect }
microjava-opcodes-assumed = building for the `{ $dialect }` dialect, which was assumed
    .label = its opcode differs in `jku-short`
    .help = { microjava-choose-dialect }
microjava-other-dialect = the `{ $dialect }` dialect has no `{ $text }`
    .label = it exists in `{ $other }`
    .help = { microjava-choose-dialect }

## Assembly and listings

microjava-source = this is MicroJava source, which pilha does not compile
    .help = give it the object file that your compiler writes
microjava-wrong-size = the header says { $claimed } bytes, but the listing has { $actual }
    .label = the size of the code
    .help = { bytecode-listing-edited }
microjava-data-beyond-size = the header says { $claimed } globals, but this data needs { $actual }
microjava-wrong-distance = the distance { $text } leads from here to address { $target }
    .label = this says otherwise
    .help = { bytecode-use-labels }
microjava-jump-too-far = address { $target } is out of this instruction's reach
    .label = its 16 bits reach from { $least } to { $most }
microjava-bad-name = `{ $text }` cannot be a method's name
    .label = at most { $most } characters, with four hexadecimal digits after each `\u`
microjava-bad-character = `const` takes one character, not `{ $text }`
    .label = not one character
    .help = MicroJava has no strings: push and print each character by itself

## Faults

microjava-null-object = this object is null
    .label = its reference is 0
    .help = the object was never created with `new`, or it was not pushed before the value to store
microjava-bad-object = address { $address } is outside the heap, so this is no object
    .label = an integer is used as an object
    .help = push the object first, then for `putfield` the value
microjava-unknown-method = `{ $instruction }` finds no such method in the table at global { $table }
    .label = no entry has this name
    .help = a class's table must list the methods that it inherits too, and each new object needs its table's index in field 0
microjava-table-has = that table has: { $text }
microjava-table-is-empty = that table has no methods
microjava-bad-table = `{ $instruction }` looks for its method at global { $address }, which does not exist
    .label = no whole table starts at the index on top of the stack
    .help = push the table's index last; fill the tables before the first call, end each with -2, and count them in the header's data size
microjava-endless-table = the table at global { $table } has no end
    .label = { microjava-bad-table.label }
    .help = { microjava-bad-table.help }
microjava-bad-string = the string of `{ $instruction }` reaches global { $address }, which does not exist
    .label = no zero byte ends it within the globals
    .help = end each string with a zero byte, and count its words in the header's data size
microjava-nameless = no method's name follows this `invokevirtual`
    .label = opcode 58
    .help = write each of the name's characters, at most 255, as a four-byte word, and then the word -1; in `jku`, opcode 58 is `nop`
microjava-unknown-opcode = there is no instruction with the opcode { $opcode }
    .label = not an instruction
    .help = a jump may have landed inside an operand, or the opcodes are those of another dialect: `enter` is 51, but 48 in `jku-short`

## Findings of `check`

microjava-field-in-no-object = no object of this program has a field { $field }: the size of the largest is { $fields }
    .label = a cell of whatever is allocated next
    .help = fields count from 0, and in `etf` the operand of `new` counts bytes, four for each field
microjava-unset-operand = an operand of `{ $instruction }` is a -1 that was never set
    .label = the course's VM reads it as -1
    .help = in the course's symbol table an object's address and level start as -1: set a method's level to its number of parameters, and give each variable and method its address
microjava-predeclared-at-zero = `chr`, `ord` and `len` have no address, so calling one calls 0: generate their code first and set their addresses, or emit nothing for `chr` and `ord`, and `arraylength` for `len`
microjava-largest-object = the largest object is made here

## The next instruction, in one sentence

microjava-next-copies = Push { $values } again.
microjava-next-inserts = Put a copy of { $value } below the top { $count } values.
microjava-next-makes-object = Create an object of size { $count } and push its reference, { $result }.
microjava-next-loads-byte = Pop the array { $array } and the index { $value }, and push that byte, which is { $result }.
microjava-next-stores-byte = Pop the array { $array }, the index { $index } and { $value }, and store that value's lowest byte there.
microjava-next-invokes = Pop { $table }, find `{ $text }` in the table at that global and call { $target }, saving the return address { $back }.
microjava-next-idles = Do nothing.

## Instructions, for `explain` and the manual

microjava-op-relative = The operand is a distance from the opcode, but in `jku-short` an address.
microjava-op-renumbered = Its opcode is lower in `jku-short`.
microjava-op-load = { bytecode-op-load }
microjava-op-store = { bytecode-op-store }
microjava-op-getstatic = { bytecode-op-getstatic }
microjava-op-putstatic = { bytecode-op-putstatic }
microjava-op-const = { bytecode-op-const }
microjava-op-add = { bytecode-op-add }
microjava-op-sub = { bytecode-op-sub }
microjava-op-mul = { bytecode-op-mul }
microjava-op-div = { bytecode-op-div }
microjava-op-rem = { bytecode-op-rem }
microjava-op-neg = { bytecode-op-neg }
microjava-op-aload = { bytecode-op-aload }
    .dialects = { microjava-op-renumbered }
microjava-op-astore = { bytecode-op-astore }
    .dialects = { microjava-op-renumbered }
microjava-op-arraylength = { bytecode-op-arraylength }
    .dialects = { microjava-op-renumbered }
microjava-op-pop = { bytecode-op-pop }
    .dialects = { microjava-op-renumbered }
microjava-op-return = { bytecode-op-return }
    .dialects = { microjava-op-renumbered }
microjava-op-enter = { bytecode-op-enter }
    .dialects = { microjava-op-renumbered }
microjava-op-exit = { bytecode-op-exit }
    .dialects = { microjava-op-renumbered }
microjava-op-trap = { bytecode-op-trap }
    .dialects = { microjava-op-renumbered }
microjava-op-jmp = { bytecode-op-jmp }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jeq = { bytecode-op-jeq }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jne = { bytecode-op-jne }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jlt = { bytecode-op-jlt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jle = { bytecode-op-jle }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jgt = { bytecode-op-jgt }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-jge = { bytecode-op-jge }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-call = { bytecode-op-call }
    .dialects = { microjava-op-renumbered } { microjava-op-relative }
microjava-op-load_0 = `load 0` in one byte.
microjava-op-load_1 = `load 1` in one byte.
microjava-op-load_2 = `load 2` in one byte.
microjava-op-load_3 = `load 3` in one byte.
microjava-op-store_0 = `store 0` in one byte.
microjava-op-store_1 = `store 1` in one byte.
microjava-op-store_2 = `store 2` in one byte.
microjava-op-store_3 = `store 3` in one byte.
microjava-op-const_0 = `const 0` in one byte.
microjava-op-const_1 = `const 1` in one byte.
microjava-op-const_2 = `const 2` in one byte.
microjava-op-const_3 = `const 3` in one byte.
microjava-op-const_4 = `const 4` in one byte.
microjava-op-const_5 = `const 5` in one byte.
microjava-op-const_m1 = `const -1` in one byte.
microjava-op-getfield = Pushes field `s` of the object. The number is not checked against the object's size.
microjava-op-putfield = Pops a value into field `s` of the object.
microjava-op-shl = Shifts a left by the lowest five bits of b.
microjava-op-shr = Shifts a right by the lowest five bits of b, keeping its sign.
microjava-op-inc = Adds the second operand, a signed byte, to the local that the first names.
microjava-op-new = Allocates an object of size `s`, whose fields are 0.
    .dialects = `etf` counts bytes, rounded up to words; the others count words. { microjava-op-renumbered }
microjava-op-newarray = Allocates an array of zeros: bytes if `b` is 0, otherwise words.
    .dialects = The reference points at element 0, but in `jku-short` at the length before it. { microjava-op-renumbered }
microjava-op-baload = Reads an element of a byte array, from -128 to 127.
    .dialects = { microjava-op-renumbered }
microjava-op-bastore = Writes the value's lowest byte to an element of a byte array.
    .dialects = { microjava-op-renumbered }
microjava-op-dup = Copies the top value.
microjava-op-dup2 = Copies the top two values.
microjava-op-dup_x1 = Copies the top value below the top two.
microjava-op-dup_x2 = Copies the top value below the top three.
microjava-op-read = Skips to the next digit and reads an integer, with a `-` just before it and one character after it.
    .dialects = { microjava-op-renumbered }
microjava-op-print = Prints an integer, with blanks before it up to the width.
    .dialects = { microjava-op-renumbered }
microjava-op-bread = Reads one byte.
    .dialects = At the end of the input it gives -1, but in `jku` 0. { microjava-op-renumbered }
microjava-op-bprint = Prints a character, with blanks before it up to the width.
    .dialects = { microjava-op-renumbered }
microjava-op-invokevirtual = Pops the index of a table in the globals, and calls the method of this name in it.
microjava-op-sprint = Prints the string that is packed in the globals from word `s`, the first byte on top, up to a zero byte.
microjava-op-nop = Does nothing.
