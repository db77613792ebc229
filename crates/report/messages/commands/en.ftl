## --help

about = Runs and explains programs for the virtual machines on which universities teach compilers
heading-usage = Usage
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
option-machine = The machine and its dialect (default: from pilha.toml, else from the file)
option-preset = The year and level of MicroJava source, such as `etf-2025-b`
option-explained-machine = Only this machine (default: all of them)
option-engine = auto, interp or jit; only the speed differs (default: auto)
option-max-steps = Stop after this many instructions
option-timeout = Stop after this much time
option-max-output = Stop after this much output
option-stack-size = The size of the stack
option-heap-size = The size of the heap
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
