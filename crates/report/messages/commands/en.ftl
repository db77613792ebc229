## --help

about = Runs and explains programs for the virtual machines on which universities teach compilers
# The attributes are the names of values, in usage lines and beside options.
heading-usage = Usage
    .OPTIONS = OPTIONS
    .COMMAND = COMMAND
    .CMD = CMD
    .FILE = FILE
    .OUT = OUT
    .DIR = DIR
    .NAME = NAME
    .DIALECT = DIALECT
    .LANG = LANG
    .LANGUAGE = LANGUAGE
    .WORD = WORD
    .DESCRIPTION = DESCRIPTION
    .SHELL = SHELL
    .FORMAT = FORMAT
    .LEVEL = LEVEL
    .ENGINE = ENGINE
    .SECONDS = SECONDS
    .BYTES = BYTES
    .MIB = MIB
    .CELLS = CELLS
    .LINE = LINE
    .COLUMN = COLUMN
    .METHOD = METHOD
    .STATUS = STATUS
    .ENDS = ENDS
    .SUITE = SUITE
    .SUBMISSIONS = SUBMISSIONS
    .RESULTS = RESULTS
heading-commands = Commands
heading-arguments = Arguments
heading-options = Options
command-run = Run an object file, a listing, assembly, or uPortugol, uC, MicroJava or PL/0 source
command-list = Print a program's listing in its course's layout, with any source above its code
command-build = Turn assembly or source into the file that the course's own VM loads
command-machines = List the machines and their dialects
command-completions = Print completions for a shell
command-manual = Print the manual page, for `man`
command-help = Print the help of a command
argument-file = The program, or - for standard input
argument-shell = bash, elvish, fish, powershell or zsh
argument-command = The command to describe
option-help = Print this help
option-version = Print the version
option-lang = The language of messages: en, pt, it or cs (default: the locale's)
option-machine = The machine and its dialect
option-preset = The year and level of MicroJava source, such as `etf-2025-b`
option-explained-machine = Only this machine (default: all of them)
option-engine = auto, interp or jit; only the speed differs (default: auto)
option-max-steps = Stop after this many instructions
option-timeout = Stop after this much time
option-max-output = Stop after this much output
option-stack-size = The size of the stack (default: the machine's own if it has one, else 1048576)
option-heap-size = The size of the heap (default: the machine's own if it has one, else 16777216)
option-course-limits = Stop where the course's VM would run out of memory
option-input = Read the program's input from this file (default: standard input)
option-trace = Print each step with its effect on standard error
option-stats = Print counts and peak memory on standard error
option-print-stores = PL/0: print every value that an instruction stores
option-report = Write the outcome to this file as JSON
option-labels = Print assembly with labels, which builds back to the same program
option-output = The file to write, or - for standard output (default: FILE with the machine's extension)
heading-common-options = Options of every command
heading-exit-codes = Exit codes
exit-finished = The program finished, or the command succeeded
exit-fault = The program faulted, `check` found an error, or a test failed
exit-invalid = The program or the command line is invalid
exit-limit = The program met a limit of steps, time or output
machines-default = (default)
heading-examples = Examples
help-settings = A pilha.toml beside the programs, or above them, can set other defaults.
help-default = { $help } (default: { $value })
default-tolerance = none
default-no-limit = no limit
default-machine = from pilha.toml, else from the file
default-preset = from pilha.toml, else every year's constructs
default-line-ends = as they are
default-why-compare = exact, but with only --source blanks may not count
default-fuzz-rule = what suits the language or the machine
default-fuzz-machine = from pilha.toml, else the language's
default-fuzz-preset = from pilha.toml, else what all years share

## The captions of the examples in --help, each short enough for one line

example-run = Run the file that your compiler wrote
example-run-trace = Watch up to 1000 steps, with the input from a file
example-list = See the instructions in an object file
example-list-labels = Save them as assembly that you can edit and run
example-build = Compile with pilha, to compare with your own compiler's object
example-check = Look for mistakes in your compiler's code
example-why = Find out why the output differs from the right one, in prog.ans
example-why-source = The same, where pilha takes the right output from the source
example-explain = What an instruction does in one dialect
example-explain-code = What the code in a message means
example-debug = Start the debugger; there, `help` lists its commands
example-dap = The command for your editor's settings; the editor starts it
example-test = Test your compiler on the programs in the folder `suite`
example-test-vm = Test your VM on the same programs, which pilha builds for it
example-grade = Print the marks of `class`, which has a folder for each student
example-merge = Join the files of `grade --shard I/2 --results part-I.jsonl`
example-fuzz = Try your uPortugol compiler on 20 generated programs
example-machines = See the names that `-m` takes
example-machine-show = Start your own machine from a copy of CVM
example-machine-check = Check it after each change
example-completions = Write a script, which `source pilha.bash` then loads
example-manual = Write the page, which `man ./pilha.1` then shows
example-help = See a command's options and examples

## A wrong command line

usage-unknown = unexpected argument `{ $text }`
usage-unknown-command = there is no command `{ $text }`
usage-missing = the argument { $argument } is missing
usage-missing-value = { $argument } needs a value
usage-bad-value = `{ $text }` is not a valid value for { $argument }
usage-conflict = `{ $argument }` and `{ $text }` cannot be given together
usage-other = the command line is wrong near `{ $text }`
usage-see-help = `--help` shows the commands and their options
expected-one-of = choose one of { $names }
expected-count = it must be a whole number, 0 or more
expected-cells = it must be a whole number of cells, from 1 to { $most }
expected-seconds = it must be a number of seconds greater than 0, such as 2 or 0.5
expected-truth = it must be `true` or `false`
expected-quoted-machine = it must be a machine's name in quotes, such as "pl0:web"
expected-quoted-preset = it must be a preset's name in quotes, such as "etf-2025-b"

## Files

cannot-read = cannot read `{ $path }`: { $reason }
cannot-write = cannot write `{ $path }`: { $reason }
reason-not-found = there is no such file or folder
reason-permission = permission is denied
reason-folder = it is a folder
reason-full = the disk is full
standard-input = standard input
standard-output = standard output
would-overwrite = `{ $path }` is a file that this command reads, so it was not overwritten
    .help = name another file with `{ $flag }`
output-needs-name = a program from standard input has no name to build to
    .help = name the file with `-o`, or use `-o -` for standard output

## pilha.toml

settings-repeated = `{ $text }` appears twice in this file
    .help = TOML allows each key and each heading once, so merge the two
bad-settings = this file is not valid TOML
    .label = cannot be read from here
    .help = each line is `key = value`, with text in quotes: `machine = "pl0:web"`
bad-setting = `{ $text }` has a wrong value
    .label = this value
unknown-setting = there is no setting `{ $text }`
    .label = ignored
    .help = the settings are { $names }
machine-set-by = the machine was set by `{ $path }`
