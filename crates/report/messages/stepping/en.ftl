## The next instruction, in one sentence

next-pushes = Push { $result }.
next-loads = Push the value of { $name }, which is { $result }.
values-and-next = { $earlier }, { $value }
values-and-last = { $earlier }, { $value }
next-loads-through = Pop { $values } and push the value of { $name }, which is { $result }.
next-sets = Change { $name } from { $old } to { $result }.
next-stores = Pop { $value } and store it in { $name }, which holds { $old }.
next-stores-through = Pop { $values } and store { $result } in { $name }, which holds { $old }.
next-fills = Pop { $value } and copy it into { $count ->
        [one] one cell
       *[other] { $count } cells
    } at the top.
next-drops = Pop { $value } and discard it.
next-calculates = Pop both operands of { $formula } and push the result, { $result }.
next-combines = Push { $formula } = { $result }.
next-negates = Pop { $value } and push its opposite, { $result }.
next-tests-odd = Pop { $value } and push { $result }, which says whether it is odd.
next-converts = Convert { $value } on top of the stack to { $result }.
next-jumps = Jump to { $target }.
next-branches = Pop { $values } and jump to { $target }, because { $formula } holds.
next-falls-through = Pop { $values } and do not jump, because { $formula } does not hold.
next-branches-on-truth = Pop the condition, which is { $value }, and so jump to { $target }.
next-falls-through-on-truth = Pop the condition, which is { $value }, and so do not jump.
next-calls = Call { $target }, saving the return address { $back }.
next-calls-with-links = Call { $target } with static link { $static }, dynamic link { $dynamic } and return address { $back }.
next-returns = Pop the return address and go back to { $target }.
next-returns-to-frame = Drop this frame and return to { $target }, in the frame at { $base }.
next-opens-frame = Open a frame with { $count ->
        [one] one cell
       *[other] { $count } cells
    } for locals.
next-opens-frame-with = Open a frame with { $count ->
        [one] one cell
       *[other] { $count } cells
    } for locals, and pop { $values } into it.
next-closes-frame = Drop this frame and set the frame pointer back to { $base }.
next-raises-top = Raise the top of the stack by { $count ->
        [one] one cell
       *[other] { $count } cells
    }.
next-lowers-top = Lower the top of the stack by { $count ->
        [one] one cell
       *[other] { $count } cells
    }.
next-allocates-variables = Allocate { $count ->
        [one] one cell
       *[other] { $count } cells
    } with the value { $result }.
next-makes-array = Pop the length { $value }, create an array and push its reference, { $result }.
next-measures-array = Pop the array { $value } and push its length, { $result }.
next-allocates-cell = Allocate a heap cell and push its address, { $result }.
next-allocates-block = Pop the size { $value }, ask the heap for a block and push the answer, { $result }.
next-frees = Pop the address { $value } and free the memory there.
next-prints = Print { $printed }.
next-reads = Read the input and push { $result }.
next-waits = Read input, which has not been given yet.
next-ends = End the program.
next-cannot = The run cannot go on: { $fault }.
next-nothing = The program has finished.

## A frame's links

role-static-link = static link
role-dynamic-link = dynamic link
role-return-address = return address

## Why a move stopped

stop-breakpoint = Breakpoint { $number }.
stop-watch = Watchpoint { $number }: { $name } changes from { $old } to { $new }.
stop-bad-condition = { $stop } Its condition cannot be evaluated: { $mistake }.
stop-writer = This instruction wrote { $new } to { $name }.
stop-never-written = No instruction has written { $name } so far.
stop-start = This is the start of the run.
stop-paused = Paused.

## Places and expressions that mean nothing

debug-with-advice = { $mistake }; { $advice }
debug-no-code-at-line = there is no code at line { $line } or after it
debug-no-code-at-address = no instruction starts at address { $address }
debug-unknown-place = there is no function or label `{ $text }`
debug-no-such-breakpoint = there is no breakpoint { $number }
debug-unexpected = `{ $text }` was not expected in the expression
debug-expression-cut = the expression ends too soon
debug-expression-too-long = the expression is too long
debug-unknown-name = there is no variable, register or memory `{ $text }`
debug-not-visible = the variable `{ $text }` does not exist at this point of the run
debug-no-frame-open = no frame is open here
debug-needs-index = `{ $text }` needs an index, as in `{ $text }[1]`
debug-no-such-cell = there is no cell `{ $text }`
debug-stack-too-short = the stack has no value there: its depth is { $depth }
debug-not-a-cell = this value is in no cell; name a variable, an element or a cell such as `top`
debug-not-a-number = { $text } is not a number
debug-not-an-index = { $text } cannot be an index
debug-not-an-array = { $text } refers to nothing in the heap
debug-bad-index = index { $index } is out of bounds for the length { $length }
