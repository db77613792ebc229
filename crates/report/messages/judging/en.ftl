## --help

option-checker = Your own judge of an output: a command that gets the input, the expected output and the student's
option-fault-status = The status with which a VM reports a fault: nonzero or any
option-line-ends = The line ends of the test's copy: lf or crlf
option-folder = Run the command in this folder of a copy of the submission, such as .
option-reads = The fixed path from which the command reads the program
option-writes = The fixed path to which the compiler writes its object

## A suite's commands

expected-command = it must be a command in quotes
expected-inner-path = it must be a relative path without `..`, such as "test/program.mj"
expected-submission-table = write a heading such as `[submissions."NAME"]`, with settings such as `build = "make vm"` under it
suite-two-commands = `compiler` and `vm` cannot be set together
suite-build-for-test = `build` runs once for all tests, so it belongs at the top of the file
suite-commands-ignored = the commands in `{ $path }` are ignored, because that file may be a student's
    .help = put them in a pilha.toml inside the suite's folder
suite-unknown-submission = there is no submission `{ $text }`
    .label = ignored
tests-run-by-pilha = No compiler or VM is tested: pilha runs the programs itself.
role-checker = the checker
checker-failed = your checker gave no verdict on `{ $name }`
    .help = it must exit with 0 to accept an output, and with 1 to reject it
foreign-line = > { $quote }

## Why a test fails

checker-rejects = the suite's checker rejects the output
checker-says = it says:
foreign-output-was = the output was:
foreign-remarks = it also printed:
reason-crlf = its `#!` line ends in CRLF, as Windows saves it, and must end in LF
executable-none = there is no program to run. The folder holds: { $names }
executable-several = there are several programs to run: { $names }
submission-lacks = there is no `{ $path }`. The folder holds: { $names }
fixed-path-taken = `{ $path }` cannot be made a file in the working folder
vm-went-on = the VM went on where it should have stopped with an error
vm-said-nothing = the VM should have reported an error, but ended with status 0 and no message
values-wrong = value { $number } is { $actual }, but should be { $expected }
values-position = value { $number } is right, but its line does not give its position, { $expected }
values-missing = too few values are printed: { $count }, and not { $most }
values-extra = too many values are printed: { $count }, and not { $most }
values-none = (nothing)
listing-differs = the listing differs at instruction { $number }
layout-learnt = Values are read from lines like { $quote }.
layout-of-listing = Instructions are read from lines like { $quote }.
layout-unknown = The VM's layout could not be learnt, so every number that it prints is compared.
