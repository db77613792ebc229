## --help

option-worksheet = Make the sheet a copy of this offline grading worksheet of Moodle's, with the grades filled in
option-roster = Make the sheet a copy of this CSV list of the students, with a column of scores
usage-two-rosters = `--worksheet` and `--roster` cannot be given together

## The trial

role-wrapper = the wrapper
wrap-fails = the command of `--wrap` fails a trial, so nobody is graded
    .help = it must be able to run the system's shell, and let it see { "{scratch}" } at the same path
wrap-hides = `{ $path }` cannot be found from inside the command of `--wrap`
    .help = make it visible there at the same path, as bubblewrap's `--ro-bind` does
scratch-full = there is no room to work in `{ $path }`: { $reason }
    .help = free some space, or name another folder in TMPDIR (TMP on Windows)

## Deliveries

class-no-zip = `{ $path }` is neither a folder nor a zip that can be read
class-loose-file = `{ $path }` is in no student's folder, so it is not graded
suite-doubtful-submission = several submissions are called `{ $text }`
    .help = write the whole name, as the sheet has it
archive-damaged = the archive `{ $path }` is damaged
archive-encrypted = the archive `{ $path }` is encrypted
archive-unknown = the archive `{ $path }` is of a kind that pilha cannot unpack. It reads plain zip, tar and tar.gz
archive-too-deep = the archive `{ $path }` is nested too deep
archive-too-large = the archive `{ $path }` expands to more than { $limit } MiB
archive-too-many = the archive `{ $path }` holds more than { $limit } files
archive-leaves = the archive `{ $path }` has a path that leaves its folder: { $quote }
submission-empty = nothing was handed in that can be built or run. The folder holds: { $names }
submission-several = there are several projects. Name one with `project` among this student's exceptions: { $names }
submission-unpacked = `{ $path }` was unpacked.
submission-below = The project is in `{ $path }`.
submission-late = It was handed in late.

## Marks

class-zero = No points for { $name }: { $quote }
class-alike = Many fail alike ({ $count } of { $most }), so check the suite and the commands. For example: { $quote }
class-nobody-passes = Nobody passes these tests, so check them: { $names }
report-causes = Failures by cause
report-cause = Students: { $count }. Tests: { $tests }.
roster-unreadable = `{ $path }` is no CSV table with a heading and a row for each student
worksheet-foreign = `{ $path }` is no grading worksheet of Moodle's, with participants and a maximum grade
    .help = the assignment must be graded in points. For another list of students, use `--roster`
roster-lacks = `{ $name }` has no row in `{ $path }`, so that mark is not in the sheet
roster-doubtful = `{ $name }` has no row of its own in `{ $path }`, so that mark is not in the sheet
    .help = several rows or submissions fit. Put the submission's whole name in a cell of the right row
