## --help

command-debug = Step through a program, forwards and backwards
command-dap = Debug for an editor, with the Debug Adapter Protocol on standard input and output

## The terminal

debugger-welcome = `help` lists the commands. Enter repeats a move, Tab completes, and Ctrl-C pauses.
debugger-reloaded = `{ $path }` has changed, so it was loaded again.
debugger-not-reloaded = `{ $path }` has changed and no longer loads, so nothing was started
debugger-breakpoint-dropped = breakpoint { $number } was deleted: { $reason }
debugger-go-back = The run can go back: try `last-write top`, `reverse-step` or `backtrace`.
debugger-input = input
debugger-step = step { $step }
debugger-step-of = step { $step } of { $furthest }
debugger-in-function = { $text }, { $place }
debugger-line-and-address = line { $line }, address { $address }
debugger-address = address { $address }
debugger-code = code
debugger-stack = stack, top first
debugger-frame = frame
debugger-globals = globals
debugger-registers = registers
debugger-read = last step read
debugger-wrote = last step wrote
debugger-breakpoint-at = Breakpoint { $number }: { $place }
debugger-watchpoint-on = Watchpoint { $number }: { $name }
debugger-nothing = There is nothing to show.
debugger-unknown-command = `{ $text }` is not among the commands that `help` lists
debugger-unknown-topic = `{ $text }` is not among the topics that `help info` lists
debugger-ambiguous = `{ $text }` could be any of { $names }
debugger-usage = write this command as `{ $form }`
debugger-no-such-frame = there is no such frame; `backtrace` lists them

## help

help-step = Run to the next line, entering calls
help-next = Run to the next line, over calls
help-stepi = Run one instruction
help-nexti = Run one instruction, or a whole call
help-finish = Run until this function has returned
help-continue = Run to a breakpoint, a fault or the end
help-reverse = `{ $forward }`, backwards
help-reverse-finish = Go back to the call of this function
help-goto = Go to the state after N steps
help-last-write = Go back to the instruction that wrote this value
help-run = Start afresh with new input, and continue
help-start = Start afresh, and stop at the first line
help-break = Stop whenever the run gets here
help-watch = Stop whenever this value changes
help-condition = Change or remove a breakpoint's condition
help-delete = Delete these breakpoints, or all
help-print = Show a value
help-backtrace = Show the calls under way
help-frame = Select the frame whose variables are meant
help-up = Select the caller's frame
help-down = Select the callee's frame
help-list = Show the file's lines
help-disassemble = Show the instructions
help-info = Show one part of the state in full
help-view = Draw the state again
help-help = Describe the commands
help-quit = Leave the debugger
help-legend-place = a line (12), an address (*12), a function or a label
help-legend-cell = a variable, v[i], top, top[1], local[0], stack[3], heap[3], R1
help-legend-expression = cells, registers, steps and numbers, with + - * / % == != < > && || !
help-legend-topic = { $names }

## The editor

dap-locals = Locals
dap-globals = Globals
dap-stack = Stack
dap-heap = Heap
dap-registers = Registers
dap-step = This step
dap-next = next instruction
dap-output = output
dap-type-input = The program waits for input. Type a line in the debug console.
dap-bad-header = a message has no valid Content-Length
dap-malformed = the request is malformed: { $reason }
dap-no-command = the request names no command
dap-unknown-request = the request `{ $text }` is not supported
dap-paths-only = files must be named by paths, not by URIs
dap-not-launched = no program has been launched
dap-not-a-file = `{ $path }` is not a file
dap-not-debugging = the program runs without debugging
dap-other-file = this file is not the program being debugged
dap-bad-reference = `{ $text }` is not an address
dap-writes-only = only writes can be watched
dap-too-many-variables = more follow; at most { $most } are sent at once
dap-too-many-rows = at most { $most } instructions can be asked for at once
dap-running = the program is running; pause it first
dap-no-fault = the program is not stopped at a fault
dap-stale-reference = there is no such frame or variable at this step
