## The command

command-explain = Describe an instruction or a diagnostic's code, with examples
argument-word = A mnemonic such as OPR, or a code such as stack-underflow; without one, all are listed
explain-unknown = `{ $text }` is neither an instruction nor a diagnostic's code
    .help = `pilha explain` lists them all
explain-other-machine = `{ $machine }` has no instruction `{ $text }`
    .help = without `-m`, it is explained for the machines that have it
explain-codes = Diagnostic codes
# The attributes are the words of stack effects. A blank separates two values, so none may hold one.
explain-stack = Stack
    .address = address
    .array = array
    .condition = condition
    .exponent = exponent
    .fraction = fraction
    .index = index
    .integer = integer
    .length = length
    .level = level
    .mantissa = mantissa
    .object = object
    .offset = offset
    .real = real
    .result = result
    .size = size
    .table = table
    .value = value
    .whole = whole
    .width = width
explain-opcode = Opcode
explain-other-names = Other names
explain-dialects = Dialects
explain-only-in = Only in { $names }.
explain-same-everywhere = The same in all.
explain-example = Example
explain-input = Input
explain-output = Output
explain-wrong = Wrong
explain-right = Right
explain-repeats = ⟨N×…⟩ stands for N copies of the text.
explain-bytes = The files are binary: \xNN stands for one byte.

## Faults

code-division-by-zero = A divisor is 0. The divisor is the right-hand operand, which is pushed last.
code-integer-overflow = A result of CVM needs more than 32 bits.
code-stack-overflow = A stack is full, mostly through an endless recursion or a loop that never pops.
code-stack-underflow = An instruction needs more values than the stack holds, or than its procedure has pushed.
code-heap-exhausted = An allocation does not fit in the heap.
code-null-reference = An array is used before it was created.
code-index-out-of-bounds = An index is negative, or not less than the array's length.
code-negative-array-size = An array is created with a negative length.
code-bad-address = There is no cell at an address.
code-bad-jump = Control leaves the code: by a jump, by a return, or by running past its end.
code-bad-register = CVM has only the registers R0 to R31.
code-bad-free = DEL gets an address that NEW never gave, or that was freed before.
code-bad-operand = An operand means nothing to its instruction.
code-unknown-instruction = The run reaches an unknown opcode, often because a jump landed in an operand.
code-unknown-method = A virtual call's table has no method of that name.
code-type-mismatch = A value has the wrong type for its instruction or, in source, for its place.
code-bad-input = The input is not of the type that the program reads.
code-end-of-input = The program reads after its input has ended.
code-missing-return = A function with a result reaches its end without a return, where compilers put `trap 1`.
code-trap = The program stopped itself with a `trap` other than 1.
code-assertion-failed = The top of the stack was not what an `&ASSERT_TOS` said.

## Limits and warnings of a run

code-step-limit = The run took as many steps as `--max-steps` allows.
code-time-limit = The run took as long as `--timeout` allows.
code-output-limit = The program printed more than `--max-output` allows.
code-course-limit = The program goes past a limit of the course's own VM, which pilha does not share.
code-ran-past-end = The program ends by running past its last instruction.
code-input-read-as-zero = A read found no integer, and gave 0 as the course's VM does.
code-real-division-by-zero = A real was divided by zero, which gives Infinity or NaN.
code-wrong-result = The program prints something else than it should, faults or does not end. `pilha why` looks for the cause.

## Findings of `check` and the sanitizer

code-depth-mismatch = Two paths meet with different stack depths, or two returns leave different numbers of values. A jump has a wrong target, or one path lacks a push or a pop.
code-unbalanced-loop = Each round of a loop makes the stack grow or shrink. Unless the loop collects values on purpose, its jump is wrong or it lacks a push or a pop.
code-pops-variable = An operand is missing, so the instruction pops a variable or a link in its place.
code-unused-value = A value is pushed and never popped.
code-too-few-arguments = A procedure uses more of its caller's values than a call has pushed.
code-jump-into-operand = A jump or a call lands inside an instruction, so an operand runs as an opcode.
code-jump-off-by-one = A jump lands one instruction away from code that nothing reaches, and was probably meant for it.
code-endless-loop = No path leaves a loop, and it reads no input.
code-call-to-zero = A call passes a value to address 0, where the procedure takes none. The compiler probably had no address for the callee.
code-unset-operand = An operand has all its bits set. It is a -1 that the compiler never replaced with an address or a count.
code-no-return-address = A return takes a value that no call left: something lies on the return address, or it was popped.
code-unbalanced-frame = On some path, `enter` and `exit` do not pair up.
code-outside-frame = A variable lies outside its frame. It seems to work until a push or a call overwrites it.
code-link-overwritten = A store or a push overwrites one of the three links that start a frame.
code-level-too-deep = A level follows more static links than there are enclosing procedures.
code-inconsistent-level = Calls disagree about the procedure that encloses their callee, so it finds different outer variables.
code-wrong-cell-type = A value is stored in a cell that was allocated for another type. An integer in a real's cell is fine.
code-not-an-array = An integer is used where an array or an object is wanted.
code-wrong-element-size = An array of bytes is read or written as words, or the reverse.
code-not-a-string = The operand of `prints` is not where a whole string starts.
code-unreachable-code = No path leads to some instructions. That is harmless, unless a jump was meant to reach them.
code-uninitialized-value = A value from a cell that nothing wrote is printed, tested, calculated with or used as an address.
code-use-after-free = A block is read or written after DEL has freed it.
code-header-overwritten = A store hits the two cells before a block, where the allocator keeps its size and its mark.
code-outside-block = A heap address is in no allocated block, or a field is beyond its object.
code-memory-leak = The program ends while blocks that NEW gave are still allocated.
code-check-incomplete = The program has over a million instructions, or its procedures share so much code that `check` stopped early.

## Files, listings and assembly

code-empty-program = The file holds no instructions.
code-file-too-large = A program file may have at most 16 MiB.
code-not-a-program = The file is binary, and no machine's object.
code-unknown-format = No machine can read the text. Name one with `-m` to see what is wrong with each line.
code-wrong-machine = The file is for another machine than the one that was named.
code-dialect-assumed = The result depends on a dialect that pilha had to guess.
code-dialect-ignored = An object's own header decides its dialect, whatever `-m` says.
code-truncated-object = An object is shorter than its header says.
code-trailing-bytes = An object is longer than its header says, and the rest is not loaded.
code-bad-header = A field of an object's header has an impossible value.
code-bad-entry = The program starts where there is no instruction.
code-unknown-mnemonic = The machine, or this dialect of it, has no such instruction.
code-missing-operand = An instruction lacks an operand.
code-invalid-operand = An operand is not of the kind that its instruction takes.
code-unexpected-text = Text stands where no instruction or operand can.
code-number-out-of-range = A number is too large for its place.
code-missing-label = A label is used and never defined.
code-duplicate-label = A label is defined twice.
code-unpatched-jump = A jump still has the placeholder that the compiler meant to replace.
code-bad-numbering = The rows of a listing skip or repeat a number, so its jumps cannot be trusted.
code-wrong-address = A line of a listing gives another address than the one that it has.
code-wrong-count = The count that starts a CVM file is not the number of its words.
code-text-ignored = Text that is neither code nor a comment was skipped.
code-bad-map = A map from code to source lines is damaged, or belongs to other code. The program runs as it does without one.
code-unknown-directive = A PL/0 directive is unknown, and is ignored.
code-unclosed-string = A string has no closing quote.
code-unclosed-comment = A comment is opened and never closed.
code-more-findings = Only the first 100 errors and the first 100 warnings of a file are shown.

## Source

code-syntax-error = The text does not follow the language's grammar.
code-unclosed-block = A block is opened and never closed.
code-not-in-language = The construct belongs to C, Pascal or another Portugol, and not to this language.
code-undeclared-name = A name is used without a declaration before it.
code-duplicate-name = A name is declared twice in one scope.
code-misused-name = A name is of the wrong kind for its place, such as a constant that is assigned to.
code-wrong-argument-count = A call has more or fewer arguments than its function has parameters.
code-bad-return = A return has a value where none is wanted, or lacks one.
code-missing-main = A uC program has no `void main()`.
code-bad-main = In uC, `main` has no result and no parameters.
code-duplicate-case = Two choices have the same value, so the second is never taken.
code-zero-step = A `para` with `passo 0` never reaches its bound.
code-string-spans-lines = A string holds a line break, which often means that a quote is missing.
code-no-input = The program reads, but its dialect has no instruction for that.
code-nesting-too-deep = Blocks, procedures and brackets together nest more than 256 deep.
code-program-too-large = The program needs more code or variables than the machine's operands can address.

## Commands, settings and suites

code-usage = The command line is wrong. `pilha help COMMAND` shows a command's arguments.
code-unknown-machine = No machine or dialect has this name. `pilha machines` lists them.
code-cannot-read = A file or standard input cannot be read.
code-cannot-write = A file or standard output cannot be written.
code-would-overwrite = A command was told to write to a file that it reads.
code-bad-settings = `pilha.toml` is not valid TOML, or a setting has a wrong value.
code-unknown-setting = `pilha.toml` has a key that pilha does not know, and ignores.
code-interrupted = The run was stopped from outside, by Ctrl-C or because its output was closed.
code-directive = What a PL/0 directive such as `&STK` printed. It is no mistake.
code-bad-suite = A folder of tests cannot be used as it is, or one of its files belongs to no test.
code-bad-class = The folder of submissions cannot be graded as it is, or a part of it was left out.
code-bad-command = A command for a student's compiler, VM or build is malformed, or cannot be what was meant.
code-bad-results = Saved results of grading cannot be read, or do not fit together.
