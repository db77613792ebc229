## Values, as the object of a sentence

datum-integer = the integer { $value }
datum-real = the real { $value }
datum-number = the number { $value }
datum-string = the string "{ $value }"
datum-boolean = the boolean { $value }

## Names of memories, without an article

space-stack = stack
space-heap = heap

## Faults

division-by-zero = division by zero
    .label = divides { $dividend } by 0
    .help = the divisor is the right-hand operand; check its value, and that the operands are in the right order
    .source-help = test that the divisor is not 0 before dividing
stack-overflow = the stack is full
    .label = needs more than its { $size } cells
    .help = the usual causes are a recursion that never ends and a loop that pushes a value and never pops it; `--stack-size` sets the size
    .source-help = the usual cause is a recursion that never ends; `--stack-size` sets the size
stack-underflow = `{ $instruction }` needs more values than the stack holds
    .label = nothing left to pop
    .help = an earlier instruction did not push its result, or one value was popped twice
out-of-memory = the computer has no memory left for the { $space }
    .label = needs { $size } cells
    .help = the program asks for too much, or a limit such as `ulimit -v` leaves pilha too little
heap-exhausted = the heap is full
    .label = needs more than its { $size } cells
    .help = look for an allocation in a loop, or a size that is far too large; `--heap-size` sets the size
end-of-input = the program reads, but its input has ended
    .label = nothing left to read
    .help = give it more input, from the keyboard or with `--input FILE`
bad-input-integer = expected an integer as input, but read `{ $text }`
    .label = reads a 32-bit integer
    .help = check that the input's values come in the order in which the program reads them
bad-input-real = expected a number as input, but read `{ $text }`
    .label = reads a real
    .help = check that the input's values come in the order in which the program reads them
bad-jump = jump to address { $target }, outside the code
    .label = the code goes from { $first } to { $last }
    .help = the target was probably never patched, or is counted from the wrong place
bad-return = return to address { $target }, outside the code
    .label = the code goes from { $first } to { $last }
    .help = this value is no return address: something was left on top of it, or written over it
fell-off-code = the program ran past the end of its code
    .label = the last instruction
    .help = the code must end with an instruction that returns or jumps
cut-instruction = the code ends in the middle of this instruction
    .label = its operands are missing
    .help = the file is cut short, or a jump landed inside another instruction

## Limits

step-limit = stopped at the limit of { $limit ->
        [one] one step
       *[other] { $limit } steps
    }
    .label = the next instruction
    .help = if this is an endless loop, check its condition and the target of its jump; `--max-steps` sets the limit
    .source-help = if this is an endless loop, check that its body changes what its test compares
time-limit = stopped at the time limit of { $seconds } s, after { $steps ->
        [one] one step
       *[other] { $steps } steps
    }
    .label = the next instruction
    .help = if this is an endless loop, check its condition and the target of its jump; `--timeout` sets the limit
    .source-help = if this is an endless loop, check that its body changes what its test compares
time-limit-waiting = stopped at the time limit of { $seconds } s, while waiting for input
    .label = reads here
    .help = give the program its input, from the keyboard or with `--input FILE`
output-limit = stopped at the output limit of { $limit ->
        [one] one byte
       *[other] { $limit } bytes
    }
    .label = prints past the limit
    .help = look for a loop that prints and never ends; `--max-output` sets the limit
interrupted = interrupted after { $steps ->
        [one] one step
       *[other] { $steps } steps
    }
    .label = the program was here
interrupted-waiting = interrupted while waiting for input
    .label = reads here
output-closed = the output was closed before the program ended

## Warnings

course-limit = the course's VM would have stopped here: its { $space } has only { $size } cells
    .label = needs more
    .help = the run goes on; `--course-limits` makes it stop here too
ran-past-end = the program ran past its last instruction
    .label = nothing follows this
    .help = end the program with the instruction that stops the machine
input-read-as-zero = the input `{ $text }` is not an integer, and was read as 0
    .label = reads one line
    .help = put each number on a line of its own; later reads like this one give no warning
input-ended-read-as-zero = the input has ended, so 0 was read
    .label = reads one line
    .help = later reads like this one give no warning

## Notes under a fault

stack-is-empty = the stack is empty
printed-nothing = the program printed nothing, and its main block has no variables
printed-nothing-variables = the program printed nothing; these are its main block's variables at the end
printed-nothing-more = … and { $count } more, which `--report` lists
printed-nothing-stores = `--print-stores` prints each value as it is stored
stack-holds = the stack holds { $depth ->
        [one] one value
       *[other] { $depth } values, the top last
    }: { $values }
stack-effect = `{ $instruction }` does this to the stack: { $effect }
chain-of-calls = the calls under way, innermost first:
call-at-address = `{ $call }` at address { $address }
call-at-line = `{ $call }` at address { $address }, line { $line }
calls-repeat = … { $calls ->
        [one] this call repeats
       *[other] these { $calls } calls repeat
    } { $times ->
        [one] once more
       *[other] { $times } more times
    }
calls-left-out = … { $count ->
        [one] one more call
       *[other] { $count } more calls
    }

## --stats

statistics-steps = steps: { $steps }
statistics-calls = calls: { $calls }, nested at most { $depth } deep
statistics-peak = peak memory, { $space }: { $cells ->
        [one] 1 cell
       *[other] { $cells } cells
    }
