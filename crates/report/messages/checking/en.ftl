## The command line

command-check = Find mistakes without running the program
argument-files = The programs, or - for standard input
option-check-format = text, json, or github for annotations in GitHub Actions (default: text)
option-deny = With `warnings`, a warning also gives exit code 1
option-sanitize = Also stop at mistakes that the machine itself lets pass
option-graph = Print the control-flow graph with stack depths, in Graphviz's DOT
check-summary = errors: { $errors }, warnings: { $warnings }

## A value of which only the type is known, as the object of a sentence

type-integer = an integer
type-real = a real
type-number = a number
type-string = a string
type-boolean = a boolean
type-other = a value of another type

## Other instructions that are part of the story

value-pushed = the value is pushed here
value-made = the value was made here
cell-allocated = the cell is allocated here
cell-never-written = its cell was allocated here, and never written
frame-sized = the frame gets its size here
block-allocated = the block was allocated here
array-made = the array is made here
check-loop-starts = the loop starts here
object-made = the object was made here
block-freed = the block was freed here
check-paths-meet = the paths meet here
check-other-path = the other path comes from here, with depth { $depth }
check-other-way = the other path comes from here
check-other-return = values left by this return: { $depth }
check-extra-value = the extra value is pushed here
check-still-there = it is still on the stack here
check-frame-opened = the frame is opened here
check-operand-owner = the target is inside this instruction
check-link-needed = the link is needed here
check-argument-needed = the procedure needs them here
check-called-here = it is called here
check-other-call = this call gives it another one
check-return-address-popped = the return address is popped here
sanitizer-link-written = this call wrote the link
sanitizer-stored-beyond = it was stored here, above the top
sanitizer-block-before = the nearest block below it was allocated here
sanitizer-leaked = blocks allocated here and not freed: { $own }

## Notes

check-some-path = this happens on at least one path through the code, which a run may never take
check-higher-offsets = other instructions use this frame up to offset { $offset }
check-finds-this = `pilha check` finds this without running: the instruction faults whenever it is reached
check-explains-fault = `pilha check` found this, and it is the likely cause of the fault above
unreachable-code = no path reaches the code from here to address { $last }
    .label = instructions that never run: { $count }
check-incomplete = the program is too large or too tangled, so only a part of it was checked

## The stack

depth-mismatch = two paths reach address { $target } with different stack depths, { $depth } and { $other }
    .label = this path arrives with depth { $depth }
    .help = either the jump has a wrong target, in the middle of a statement, or one path lacks a push or a pop
check-loop-leaks = the jump back to address { $target } makes the stack grow by { $count } each time
    .label = goes back with depth { $depth }, not { $other }
    .help = either this jump has a wrong target, or the loop pushes a value that it never pops
check-loop-drains = the jump back to address { $target } makes the stack shrink by { $count } each time
    .label = goes back with depth { $depth }, not { $other }
    .help = either this jump has a wrong target, in the middle of a statement, or the loop pops a value that it never pushed
check-returns-differ = this procedure's returns leave different numbers of values
    .label = values left by this return: { $depth }
    .help = one path lacks its result, or leaves a value behind
pops-variable = `{ $instruction }` pops a variable, because no operand is left
    .label = needs one more value
    .help = a push is missing before it, or a jump lands in the middle of a statement
pops-link = `{ $instruction }` pops a link of its frame, because no operand is left
    .label = needs one more value
    .help = a push is missing before it, or a jump lands in the middle of a statement
check-pops-callers-value = `{ $instruction }` needs more values than its procedure has pushed
    .label = takes a value of the caller, or finds none
    .help = a push is missing before it, or a function that it relies on returns no result
unused-value = the value that `{ $instruction }` pushes is never popped
    .label = pushed here
    .help = a store or an operation is probably missing after it; a result that is not wanted must be popped
check-many-results = this function returns with { $count } values on the stack
    .label = at most one result is expected
    .help = a store or an operation is probably missing; a result that is not wanted must be popped
too-few-arguments = too few arguments: the procedure takes { $needed }, but the call has { $given }
    .label = too few values on the stack
    .help = push every argument before the call, and the cell for the result where one is used

## Control

jump-into-operand = address { $target } is in the middle of an instruction
    .label = an operand will run as an opcode
    .help = an address counts operands too, not only instructions
check-runs-past-end = after `{ $instruction }` the program runs past the end of its code
    .label = leads to no instruction
    .help = every path must end with an instruction that returns or stops the machine
endless-loop = the loop from address { $target } to here has no exit
    .label = a run that gets here never ends
    .help = the loop's test is missing or constant, or the jump that should leave it has a wrong target
call-to-zero = this call goes to address 0, where the procedure takes no argument
    .label = probably meant for something that has no address
check-missing-return = a path reaches the end of this function without a result
    .label = faults if that path is taken
no-return-address = `{ $instruction }` takes a value that is no return address
    .label = no call left this value
    .help = before it returns, a procedure must remove exactly what it has put on the stack

## Frames

check-frame-in-frame = `{ $instruction }` opens a frame while one is open
    .label = a second frame, with no call between
    .help = the function before may lack its `exit` and `return`, or a jump stands where a call belongs
check-no-frame-to-leave = `{ $instruction }` leaves a frame that this procedure has not opened
    .label = no frame is open
    .help = each `exit` needs an `enter` before it; check that calls go to the `enter`
check-links-buried = the return takes its links from the top, but cells left above them: { $count }
    .help = free the variables before the return, and pop every value that was pushed
check-links-popped = the return takes its links from the top, but cells of them already popped: { $count }
    .help = a value was popped that nothing had pushed, or too many variables were freed
check-frame-left-open = `{ $instruction }` runs while a frame is still open
    .label = takes a cell of the frame for its address
    .help = `exit` must come before every `return`
check-frames-differ = two paths reach address { $target }, and only one has a frame open
    .label = one path comes from here
    .help = a jump skips an `enter` or an `exit`, or goes back to an `enter`
outside-frame = offset { $offset } is outside its frame, whose size is { $cells }
    .label = a push or a call can overwrite this cell
    .help = the frame must have a cell for every variable, and offsets count from 0
check-local-without-frame = `{ $instruction }` uses a local, but this procedure has no frame open
    .label = outside any frame of its own
    .help = locals exist only between `enter` and `exit`
check-below-stack = offset { $offset } is below the outermost frame
    .label = no caller has put anything there
    .help = check the level: a procedure's own arguments are at level 0
link-overwritten = `{ $instruction }` overwrites the link at offset { $offset } of a frame
    .label = writes over a link
    .help = offsets 0 to 2 hold the static link, the dynamic link and the return address; claim them before the first push, and start variables at 3
level-too-deep = level { $level } is deeper than the nesting, which is { $nesting } here
    .label = goes past the outermost frame
    .help = a level is the depth of the use minus the depth of the declaration; check the level of the call to this procedure too
sanitizer-level-too-deep = the level of `{ $instruction }` is deeper than the nesting
    .label = goes past the outermost frame
    .help = a level is the depth of the use minus the depth of the declaration
inconsistent-level = two calls give this procedure the frames of different procedures as its static link
    .label = one of the two calls
    .help = a call's level is the caller's depth minus the depth of the block that declares the callee: 1 for itself or a sibling
sanitizer-loose-overwritten = `{ $instruction }` overwrites the variable at offset { $offset }, which is outside its frame
    .label = the stack grows over it
    .help = the frame must have a cell for every variable
sanitizer-loose-left = the variable at offset { $offset } was never a part of its frame
    .label = the frame ends here
    .help = the frame must have a cell for every variable

## Values

wrong-cell-type = `{ $instruction }` stores { $value-typed } in a cell that was allocated for { $cell-typed }
    .label = the variable changes its type
    .help = check the address, and the type of the expression; the machine converts nothing
not-an-array = `{ $instruction }` uses an integer as an array
    .label = no allocation gave this reference
    .help = push the array first, then the index; check the number of the variable too
not-an-object = `{ $instruction }` uses an integer as an object
    .label = no allocation gave this reference
    .help = push the object before the value to store; check the number of the variable too
word-in-byte-array = `{ $instruction }` uses an array of bytes as an array of words
    .label = can reach past the array, into whatever is allocated next
    .help = `newarray 0` goes with `baload` and `bastore`, and `newarray 1` with `aload` and `astore`
byte-in-word-array = `{ $instruction }` uses an array of words as an array of bytes
    .label = takes a quarter of an element
    .help = { word-in-byte-array.help }
uninitialized-value = `{ $instruction }` uses a value that nothing has written
    .label = depends on whatever was left in the cell
    .help = give the variable a value first, or check the level and the offset that it was loaded from

## The heap

use-after-free = address { $address } is used after its block was freed
    .label = the block is gone
    .help = free a block only after its last use
header-overwritten = `{ $instruction }` overwrites a block's header, at address { $address }
    .label = the allocator relies on this cell
    .help = an index is negative, or runs past the end of the block before
outside-object = field { $field } is outside its object, whose size is { $fields }
    .label = a cell of whatever is allocated next
    .help = fields count from 0; check the size given to `new`, its unit, and that it includes the inherited fields
outside-block = address { $address } is in no allocated block
    .label = free memory, or the allocator's header for it
    .help = check the index against the size of the block, and the order of the address and the value
memory-leak = the program ended without freeing all its blocks; still allocated: { $count }
    .label = blocks allocated here and not freed: { $own }
sanitizer-stack-meets-heap = the stack has grown into the heap
    .label = overwrites an allocated cell

## Unreachable code

jump-off-by-one = this jump goes to address { $target }, right beside code that nothing reaches
    .label = probably meant for address { $meant }
    .help = take a jump's target after emitting the last instruction that it must skip
check-never-reached = no path leads here
