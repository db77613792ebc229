## The page's labels. No other English name of a control may contain program, input, output, run, stop or step.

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
page-link-has-step = This link was made at step
page-link-damaged = The link is damaged, perhaps cut short, and was not opened.
page-saved-damaged = The work saved in this browser is damaged and was not opened.
page-too-new = This work comes from a newer version of the page and was not opened.
page-not-saved = This browser cannot save your work, so a reload will lose it.
page-built-with-warning = The file is built, with a warning:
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
