## --help

command-test = Run a suite of programs against a compiler or a VM
command-grade = Test every folder of a class, and write the marks
command-merge = Join the results of a class that was graded in shards
command-fuzz = Search for a small program that a compiler or a VM gets wrong
argument-suite = A folder of programs, with NAME.in as input and NAME.ans or NAME.out as expected output
argument-submissions = A folder with a folder or an archive for each student, or the zip from Moodle or Canvas
argument-parts = The results files of all the shards
option-compiler = The compiler: a command that translates { "{source}" } to { "{output}" } or to standard output
option-vm = The VM: a command that runs { "{program}" }
option-build = A command to run first in the student's folder, { "{submission}" }
option-wrap = A command to put before every build, compiler and VM, such as a sandbox
option-submission = The folder that { "{submission}" } stands for (default: the current one)
option-results-format = text, json, junit, tap, tap13, gradescope or vpl (default: text)
option-results-output = The file to write (default: standard output)
option-show-hidden = Also say why hidden tests fail
option-compare = How to compare output: exact, tokens, nonblank, numbers, values or variables
option-tolerance = How far a real may be from the expected one, such as 0.0001
option-max-memory = Stop a compiler or VM that holds more memory (default: 1024)
option-build-timeout = Stop a build after this much time (default: 10, or --timeout if that is more)
option-jobs = How many commands to run at once (default: one for each processor)
option-shard = Do only part I of N, counted from 1 (default: 1/1)
option-csv = Write the marks sheet to this file (default: standard output)
option-semicolons = Write the sheet with semicolons and decimal commas, as Excel expects in many countries
option-html = Write the class's report to this file
option-results = Keep the results in this file, for resuming and for `merge` (default: beside the sheet, until the run ends)
option-fresh = Do not resume an interrupted run
option-source-language = The language that the compiler reads: uc, up, mj or pl0
option-seed = The same seed gives the same programs (default: a random one)
option-count = How many programs to try (default: 1000)
option-findings = The folder for the program that is found (default: findings)
option-keep-going = Try every program, and report each distinct bug once
option-without = Constructs or instructions to leave out, such as switch,for

## A wrong command line

usage-two-candidates = `--compiler` and `--vm` cannot be given together
    .help = test the compiler in one run and the VM in another
usage-nothing-tested = `{ $flag }` needs `--compiler` or `--vm`
    .help = without either, pilha runs the suite itself, and none of the student's work is tested
usage-no-candidate = `grade` needs `--compiler` or `--vm`
    .help = for example: --compiler "{ "{submission}" }/cc { "{source}" } { "{output}" }"
usage-fuzz = `fuzz` needs either `--language` and `--compiler`, or `-m` and `--vm`
usage-same-output = two outputs would go to `{ $path }`
    .help = name another file with `{ $flag }`
expected-shard = it must be a part and a count, from 1/4 to 4/4 for example
expected-jobs = it must be a whole number from 1 to { $most }
expected-tolerance = it must be a number from 0 to 1, such as 0.0001
expected-mebibytes = it must be a whole number of MiB, such as 512
expected-weight = it must be a number from 0 to { $most }, such as 2 or 0.5
expected-test-table = write a heading such as `[tests.NAME]`, with settings such as `weight = 2` under it
command-empty = the command of `{ $flag }` is empty
command-quotes = the command of `{ $flag }` has a quote that is not closed
command-shell = the command of `{ $flag }` has `{ $text }`, but it is run without a shell
    .help = start one yourself: "sh -c '{ "{submission}" }/cc < { "{source}" } > { "{output}" }'"
command-placeholder = the command of `{ $flag }` has `{ $text }`, which stands for nothing
command-not-started = cannot start `{ $path }`: { $reason }
    .help = a program in the current folder is written `./NAME`, and a student's `{ "{submission}" }/NAME`
command-same-for-all = the command has no `{ "{submission}" }`, so it is the same for every student

## Suites

not-a-folder = `{ $path }` is a file, not a folder
suite-left-out = Tests left out, since the preset lacks what they use: { $count }.
suite-empty = there is no program in `{ $path }`
suite-file-too-large = `{ $path }` is larger than { $limit } MiB
suite-orphan = `{ $path }` belongs to no program
    .help = its name must be a program's name with `.in`, `.ans` or `.out`
suite-namesake = `{ $path }` differs from another program only in its extension, and each is a test
    .help = remove or rename one, or set `ignore = true` for it in pilha.toml
suite-not-a-test = `{ $path }` is no program that pilha knows and has no expected output, so it is not a test
    .help = add its `.ans` file, or set `ignore = true` for it in pilha.toml
suite-no-answer = `{ $path }` has no expected output, and pilha cannot run it to get one
    .help = add its `.ans` file, or set `expect = "compile-error"` or `ignore = true` for it in pilha.toml
suite-refusal-assumed = pilha refuses `{ $path }`, so the compiler must refuse it too
    .help = if that is meant, set `expect = "compile-error"` for it in pilha.toml; if not, `pilha run` shows its mistakes
suite-endless = `{ $path }` meets a limit even when pilha runs it
    .help = raise the limit in pilha.toml, or shorten the test
suite-prints-nothing = `{ $path }` prints nothing, so any code that finishes passes it
    .help = set `print-stores = true` or `compare = "variables"` in pilha.toml
suite-no-variables = `{ $path }` has no variables to compare, so any code that finishes passes it
    .help = `compare = "variables"` is for PL/0 programs whose main block has variables
suite-variables-of-vm = `{ $path }` compares variables, which pilha cannot see inside another VM
    .help = for a VM that prints what it stores, set `print-stores = true` instead
suite-dialect-assumed = results depend on the dialect, and `{ $machine }` was assumed
    .help = name yours with `-m`, or with `machine` in pilha.toml
suite-unknown-test = there is no test `{ $text }`
    .label = ignored

## Why a test fails

role-build = the build
role-compiler = the compiler
role-vm = the VM
foreign-exited = { $who } ended with status { $status }
foreign-crashed = { $who } crashed ({ $signal })
foreign-not-started = { $who } cannot be started: { $reason }
foreign-time = { $who } did not end within { $seconds } s
foreign-output = { $who } printed more than { $limit } bytes
foreign-memory = { $who } took more than { $limit } MiB of memory
foreign-files = { $who } wrote more than { $limit } MiB of files
foreign-stderr = its standard error:
foreign-stdout = its standard output:
compiler-gave-nothing = the compiler gave no program, neither in `{ $path }` nor on standard output
compiler-gave-others = it wrote { $text }, but only { "{output}" } is read
compiler-gave-invalid = what the compiler gave is no valid program
compiler-gave-source = the compiler gave source, not code for the machine
program-invalid = the program is not valid
program-stopped = the run stopped with `{ $code }`
check-finds = what `pilha check` finds in the code ({ $count } in all):
expected-refusal = the program has a mistake and should have been refused
expected-fault = the run finished, but should have stopped with `{ $expected }`
expected-other-fault = the run stopped with `{ $code }`, but should have stopped with `{ $expected }`
expected-vm-error = the VM ended with status 0, but should have reported an error with another status
difference = the output differs at line { $line }, column { $column }
difference-silent = the program printed nothing
difference-short = the output ends too soon, at line { $line } of the expected one
difference-long = the output goes on past its expected end, at line { $line }
difference-expected = expected
difference-actual = got
difference-end = (end of output)
test-hidden = this test is hidden
test-same = the same as `{ $name }`
tests-total = Tests passed: { $passed } of { $count }. Score: { $score } of { $most }.
tests-unfinished = Tests that were not run: { $count }.

## Classes

class-empty = there is no student's folder in `{ $path }`
    .help = give each student a folder or an archive, or name the zip from Moodle or Canvas
class-twins = two folders in `{ $path }` read as `{ $name }`
class-summary = Submissions: { $count }. Mean: { $mean } of { $most }. Median: { $median }.
results-kept = Graded: { $done } of { $count }, kept in `{ $path }`. Run the same command again to go on.
results-resumed = Resuming from `{ $path }`. Already graded: { $done } of { $count }.
results-outdated = The suite or the commands have changed since `{ $path }` was written, so grading starts again.
results-written = The results for `pilha merge` are in `{ $path }`.
results-in-use = another run is writing to `{ $path }`
    .help = wait for it, or name another file with `--results`
results-foreign = `{ $path }` is not a results file of `pilha grade`
    .help = a shard's results are in the file that `--results` names, or else in one that ends in `.results.jsonl`
results-unfinished = the run that wrote `{ $path }` did not finish
    .help = run its command again, and it goes on where it stopped
results-unlike = `{ $path }` is from another suite, class or number of shards than the other parts
results-repeated = `{ $path }` is shard { $shard } again
results-missing = shard { $shard } is missing
report-title = Marks: { $name }
report-most-failed = Most failed tests
report-none-failed = Nobody failed a test.
report-class = The class
report-students = Each student
report-submission = Submission
report-score = Score

## Fuzzing

fuzz-start = Seed: { $seed }
fuzz-no-preset = Without `--preset`, the programs have only what all years share (`{ $preset }`).
fuzz-nothing = No difference found. Programs tried: { $count }.
fuzz-bugs = Distinct bugs found: { $bugs }. Programs tried: { $count }. One bug can hide another, so search again after mending them.
fuzz-too-many-limits = The search was ended early, because { $count } programs met a limit.
fuzz-shrinking = shrinking
fuzz-cut-short = Shrinking was stopped early, so a smaller program may exist.
fuzz-found = Program { $number } of seed { $seed } fails. Shrunk, it is:
fuzz-input = Its input:
fuzz-must-fault = It must stop with the fault `{ $code }`.
fuzz-constructs = Its constructs are `{ $names }`. `--without` leaves out any of these that are not written yet.
fuzz-saved = Saved as `{ $path }`. To repeat it, give its folder to `pilha test` with `{ $flags }` and your command.
fuzz-unknown-construct = there is no `{ $text }` to leave out
    .help = choose from { $names }
fuzz-no-programs = no program can be generated for this machine with what is left
    .help = leave out less with `--without`, or write a suite for `pilha test`
