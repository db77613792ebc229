bytecode-space-expressions = expression stack
bytecode-space-frames = frame stack
bytecode-space-globals = data area

## Files

bytecode-short-header = the object ends at byte { $end }, inside its { $header }-byte header
    .help = check that the compiler closes the file after writing it
bytecode-little-endian = the size at byte 2 of the object reads { $claimed }, but only { $actual } bytes follow the header
    .help = the bytes of the size are in reverse order: write each number with its most significant byte first
bytecode-trailing-bytes = the object should end at byte { $end }, but { $count ->
        [one] one more byte follows
       *[other] { $count } more bytes follow
    }
bytecode-listing-edited = the listing is cut short or was edited; `pilha list --labels` gives a form that is safe to edit
bytecode-use-labels = a line above was probably added or removed; `pilha list --labels` gives a form that is safe to edit

## Faults

bytecode-frames-overflow = the frame stack is full
    .label = needs more than its { $size } cells
    .help = the usual cause is a recursion that never ends; `--stack-size` sets the size
bytecode-no-frame = `{ $instruction }` finds no frame to leave
    .label = the frame stack is empty
    .help = each `exit` needs an `enter` before it; check that the function, and mainPC, start at their `enter`
bytecode-bad-local = this local is at address { $address }, outside the frame stack
    .label = its cells go from 0 to { $last }
    .help = the frame pointer is wrong: check that each `enter` has exactly one `exit`
bytecode-bad-global = there is no global { $address }
    .label = { $size ->
        [0] the header declares no globals
        [one] the header declares only global 0
       *[other] the header declares only globals 0 to { $last }
    }
    .help = the header's data size must be the highest global used, plus one
bytecode-bad-array = address { $address } is outside the heap, so this is no array
    .label = an integer is used as an array
    .help = push the array first, then the index, then for `astore` the value
bytecode-null = this array is null
    .label = its reference is 0
    .help = the array was never created with `newarray`, or the array and the index were pushed in the wrong order
    .source-help = declaring an array does not create it: first assign it `new int[n]` in uC and MicroJava, or `novo inteiro[n]` in uPortugol
bytecode-bad-index = index { $index } is out of bounds for an array of length { $length }
    .label = the index must be at least 0 and less than { $length }
    .help = check the bound of the loop, and that the array is pushed before the index
    .source-help = indices start at 0, so the last is the length minus 1; check the bound of the loop
bytecode-negative-size = an array cannot have the length { $length }
    .label = pops a negative length
bytecode-missing-return = function without return
    .label = the function reached its end without a result
    .help = every path through a function that has a result must end in a `return`
bytecode-trap = the program stopped itself with trap { $number }
    .label = this trap
bytecode-return-without-exit = a frame is still open: `exit` must come before `return`

## Findings of `check`

bytecode-parameters-beyond-frame = this frame's size is { $cells }, but its parameters alone number { $parameters }
    .label = the frame is too small
    .help = the second operand counts parameters and locals together
bytecode-signed-operand = the course's VM reads the operand { $value } as a negative number
    .label = greater than { $most }

## Instructions that both machines have

bytecode-op-load = Pushes local `b`, the cell at FP + `b`.
bytecode-op-store = Pops into local `b`.
bytecode-op-getstatic = Pushes global `s`.
bytecode-op-putstatic = Pops into global `s`.
bytecode-op-const = Pushes the 32-bit integer `w`.
bytecode-op-add = Adds.
bytecode-op-sub = Subtracts the top value from the one below it.
bytecode-op-mul = Multiplies.
bytecode-op-div = Divides a by b, rounding toward zero.
bytecode-op-rem = The remainder of a by b, with the sign of a.
bytecode-op-neg = Changes the sign.
bytecode-op-aload = Reads an element. Indices count from 0.
bytecode-op-astore = Writes an element.
bytecode-op-arraylength = Gives the number of elements.
bytecode-op-pop = Discards the top value.
bytecode-op-jmp = Jumps to the label.
bytecode-op-jeq = Jumps if a = b.
bytecode-op-jne = Jumps if a ≠ b.
bytecode-op-jlt = Jumps if a < b.
bytecode-op-jle = Jumps if a ≤ b.
bytecode-op-jgt = Jumps if a > b.
bytecode-op-jge = Jumps if a ≥ b.
bytecode-op-call = Pushes the next address on `pstack`, and jumps. Arguments stay on `estack`.
bytecode-op-return = Pops an address from `pstack` and jumps there. If `pstack` is empty, the run ends.
bytecode-op-enter = Saves FP and opens a frame. The first operand counts the parameters, which it pops; the second counts all cells, and the rest start as 0.
bytecode-op-exit = Drops the frame and restores FP.
bytecode-op-trap = Faults: with `missing-return` if `b` is 1, otherwise with `trap`.
