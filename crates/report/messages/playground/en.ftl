## The page's labels. Scripts find a control by a part of its English name, so no other name may contain
## program, input, output, listing, machine, run, stop, step back, save or play.

page-title = pilha playground
page-program = Program
page-input = Input
page-output = Output
page-run = Run
page-stop = Stop
page-step = Step
page-step-back = Step back
page-continue = Continue
page-rewind = Back to the start
page-timeline = Timeline
page-listing = Listing
page-machine = Machine
page-recognise = Detect machine
page-examples = Examples
page-open = Open
page-download = Download
page-share = Share
page-link = Link
page-language = Language
page-dark = Dark theme
page-dismiss = Dismiss
page-messages = Messages
page-show-place = Show in the editor
page-answer = Your answer
page-send = Send
page-end-of-file = End of file
page-print-stores = Print each STO
page-go-there = Go there

## The picture

page-memory = Memory
page-frames = Frames
page-stack = Expression stack
page-globals = Globals
page-heap = Heap
page-empty = empty
page-read = read
page-written = written
page-reference = reference
page-static-link = { role-static-link }
page-dynamic-link = { role-dynamic-link }
page-find-writer = Go to the instruction that wrote this value

## Hints and notices

page-program-hint = Type or paste a program, or drop a file here.
page-input-hint = Leave this empty to be asked for each line.
page-listing-hint = Point at an instruction to see what it does. Click its margin, or press F9, to set a breakpoint.
page-invalid = The program cannot start. The messages say why.
page-link-ready = This link opens your work as it is now.
page-link-copied = The link is copied. It opens your work as it is now.
page-link-has-step = This link was made at step %1.
page-link-damaged = The link is damaged, perhaps cut short, and was not opened.
page-saved-damaged = Some work saved in this browser is damaged and was not opened.
page-too-new = This work comes from a newer version of the page and was not opened.
page-not-saved = This browser cannot save your work, so closing the page will lose it. `Save` gives the text as a file.
page-built-with-warning = The file is built, with a warning: %1
page-unreadable = The file cannot be read.
page-crashed = The machine failed, perhaps for lack of memory. Your text is safe; try again.

## Where the run is

playground-ready = Ready
playground-at-step = At step { $step } of { $furthest }
playground-moving = Working: step { $step }
playground-waiting = Waiting for a line at step { $step }
playground-finished = Finished at step { $step }
playground-failed = Fault after step { $step }
playground-breakpoint = Breakpoint.
playground-output-cut = Earlier bytes left out: { $count }

## Programs and their files. A label has `%1` and `%2` where the page puts in a name or a number.

page-my-work = My work
page-untitled = untitled
page-new = New
page-rename = Rename
page-file-name = File name
page-delete = Delete
page-deleted = `%1` is deleted.
page-recently-deleted = Deleted: choose one to bring it back
page-undo = Undo
page-save = Save
page-save-hint = The text, as a file
page-download-hint = The built file, for the course's own VM
page-open-hint = A program, and with it its source, map or machine
page-not-built = Nothing was built, since the program has mistakes. `Save` gives its text.
page-link-local = This page is a file on this computer, so the link works only here. To send your work, send the file from `Save`.
page-storage-full = The browser's storage is full, so it cannot save your work. `Save` gives the text as a file, and deleting other programs makes room.
page-keep-damaged = Keep it as a file
page-discard = Discard
page-forked = Another tab has changed `%1`. Both versions are kept in `My work`.
page-source = Source
page-map = Map
page-description = Description
page-remove = Remove %1
page-source-attached = `%1` is taken as the source of `%2`.
page-edit-source = Edit it instead
page-is-it-source = Did your compiler make `%2` from `%1`?
page-compare = Compare them
page-described = Programs here now run on the machine of `%1`. Type one, or drop its file.
page-preset = Preset
page-no-preset = Any year

## Moving

page-intro = Write a program or paste your compiler's code, and watch a stack machine run it, forwards and backwards.
page-next-line = Next line
page-previous-line = Previous line
page-step-over = Step over
page-back-over = Back over
page-step-out = Step out
page-back-out = Back out
page-play = Play
page-speed = Speed
page-go-to-step = Go to step
page-more = More
page-hexadecimal = Hexadecimal
page-sanitizer = Sanitizer
page-sanitizer-hint = Stops at the first use of a value that was never set, and at like mistakes
page-registers = Registers
page-integer = integer
page-real = real
page-string = string
page-boolean = boolean
page-use-machine = Use %1
page-panes = Panes
page-resize-columns = Resize the columns
page-resize-rows = Resize the rows

## Asking why

page-why = Why?
page-click-hint = Click a value to see why
page-why-intro = Click anything printed to see how it was computed. If it is wrong, say what is right or add the source that your compiler read, and pilha looks for the instruction to blame.
page-expected = What it should print
page-ignore-blanks = Ignore blanks
page-add-source = Add the source
page-find-cause = Find the cause
page-searching = Searching… `Stop` ends the search.
page-search-stopped = The search was stopped.
page-no-derivation = It cannot be told how this was computed: too much was printed before it.
page-repair = Repair
page-try-it = Try it
page-repaired = This is a copy with the repair. `%1` is unchanged, in `My work`.
page-less-likely = { why-other-suspects }
page-decisions = { why-decisions }
page-how-computed = How it was computed
page-part-hint = Click a part to go to its step.
page-at-step = step %1
page-at-line = line %1

## The reference

page-manual = Reference
page-manual-hint = Type a program or choose a machine, and its instructions are listed here.
page-grammar = Grammar
page-dialects = Dialects
page-topic-program = A program
page-topic-declarations = Constants and variables
page-topic-expressions = Expressions
page-topic-decisions = Decisions
page-topic-loops = Loops
page-topic-functions = Functions and procedures
page-topic-arrays = Arrays
page-topic-classes = Classes
page-topic-console = Reading and printing
page-topic-comments = Comments
page-keys = Keys
page-key-breakpoint = Set or clear a breakpoint
page-key-indent = Indent more, or less
page-key-leave = Leave the editor
page-key-search = Find and replace
page-key-comment = Comment out, or back in
page-key-complete = Complete a mnemonic or a keyword
page-key-value = In the output: pick a value, and see why
page-editor-keys = Tab indents. Esc and then Tab leaves the editor.

## The editor's search and completion

page-search-find = Find
page-search-replacement = Replace
page-search-next = next
page-search-previous = previous
page-search-all = all
page-search-case = match case
page-search-regexp = regexp
page-search-word = by word
page-search-replace = replace
page-search-replace-all = replace all
page-search-close = close
page-search-line = Go to line
page-search-go = go
page-completions = Completions

## What the toolchain says only on the page

playground-objection = The sanitizer stopped the run here.
playground-drop-source = the source `{ $text }` is named; drop that file here too
playground-source-unused = pilha cannot compile `{ $text }`, so it does not know the right output. Type what the program should print.
playground-no-input = The program reads, and was given nothing. Fill in its input, or run it and answer, and then ask again.
playground-choose-dialect = choose the dialect in the menu of machines
playground-repaired = repaired
playground-adds = Adds: pops b and a, and pushes a + b.
playground-subtracts = Subtracts: pops b and a, and pushes a - b.
playground-multiplies = Multiplies: pops b and a, and pushes a × b.
playground-divides = Divides: pops b and a, and pushes a / b.
playground-remainder = Pops b and a, and pushes the remainder of a / b.
playground-compares = Compares: pops b and a, and pushes 1 if a { $relation } b, or else 0.
playground-negates = Negates: changes the sign of the top value.
playground-odd = Tests whether the top value is odd, and leaves 0 in its place if it is even.
playground-returns = Returns from the procedure. In the main block it ends the run.
playground-prints = Pops a number and prints it.
playground-ends-line = Prints a newline.
playground-reads = Reads a number and pushes it.

## `page-for-ID` stands in for the entry `ID`, and `page-for-ID-help` for its help, where those name the command line.

page-for-unknown-format-help = choose its machine in the menu above, to see what is wrong with each line
page-for-source-with-listing-help = keep only the source, without titles; its listing then appears beside it
page-for-mj-dialect-assumed-help = { playground-choose-dialect }
page-for-mj-not-in-preset-help = if your course has it, choose another preset above the editor
page-for-end-of-input-help = give it more input, or empty the input to be asked for each line
page-for-check-finds-this = this is found without running: the instruction faults whenever it is reached
page-for-check-explains-fault = this was found without running, and is the likely cause of the fault above
page-for-why-unknown = The program finished. To have a mistake looked for, say what it should print, or add its source.
page-for-why-unsearched = The search reached its limit. Instructions with edits left untried: { $count }. A shorter program or input helps.
page-for-why-blanks-count = Blanks and line ends count too. If the right output was typed or pasted, tick “Ignore blanks”.
page-for-why-still-flawed = the checker or the sanitizer still objects after this edit, so the mistake may be elsewhere, or not alone
