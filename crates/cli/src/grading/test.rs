//! `test`: a suite against one compiler or VM.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::diagnostic::Message;
use pilha_grade::causes::Effort;
use pilha_grade::class::names::meant_by;
use pilha_grade::examiner::{Candidate, Examiner, has_worked};
use pilha_grade::formats::{self, FORMATS, Sheet};
use pilha_grade::project::{Project, contents};
use pilha_grade::results::{TestResult, Total};
use pilha_grade::suite::Test;
use pilha_grade::{Trouble, visible, work};

use super::suite::Purpose;
use super::{Stop, check_output, examiner, progress, say, shard, submission, suite, usage};
use crate::console::Console;
use crate::settings::flag;
use crate::{Exit, files};

pub fn test(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let mut examiner = examiner(flags, console)?;
    let mut project = submission(flags)?;
    let wanted = flag::<String>(flags, "results-format");
    let for_student = ["build", "submission", "wrap"].into_iter().find(|name| flags.contains_id(name));
    // On a platform an empty folder must fail, and not have pilha run the suite in its place.
    let is_marked = matches!(wanted.as_deref(), Some("vpl" | "gradescope"));
    let checks_itself = examiner.candidate.command().is_none()
        && for_student.is_none()
        && !is_marked
        && !contents::is_project(&project.folder);
    let suite = suite::open(flags, &mut examiner, Purpose { work: &project.folder, checks_itself }, console)?;
    let is_ours = |candidate: &Candidate| candidate.command().is_none();
    // A forgotten `--compiler` would give everybody full marks.
    if let Some(name) = for_student.filter(|_| suite.candidates(&examiner).iter().any(is_ours)) {
        return Err(usage("usage-nothing-tested").with("flag", format!("--{name}")).into());
    }
    if suite.candidates(&examiner).iter().all(is_ours) && io::stderr().is_terminal() {
        say(&Message::new("tests-run-by-pilha"), console);
    }
    let name = visible::name(project.folder.file_name().unwrap_or_default());
    for student in suite.students.iter().filter(|student| !meant_by(&student.name, &[&name]).is_empty()) {
        project.exceptions.add(&student.exceptions);
    }
    let output = flag::<PathBuf>(flags, "results-output").filter(|path| !files::is_standard_stream(path));
    output.iter().try_for_each(|path| check_output(path, "-o", &suite.files))?;
    let tests: Vec<Test> = shard(flags).of(suite.tests).collect();
    let (mut results, outcome) = examine(&tests, &examiner, &project);
    // Nothing is shown yet, and where all pass there is nothing of the teacher's to suspect.
    if outcome.is_ok() && !results.iter().all(TestResult::passed) {
        let mut desk = examiner.desk();
        if let Some(doubt) = desk.trial(&tests)?.filter(|_| !has_worked(&tests, &results)) {
            return Err(doubt.into());
        }
        desk.rule_out_full_disk(&results)?;
    }
    if !flags.get_flag("show-hidden") {
        formats::conceal(&mut results, &console.words);
    }
    let outcome = outcome.and_then(|()| examiner.desk().explain(&tests, &mut results, Effort::STUDENT));
    let (name, write) =
        FORMATS.into_iter().find(|&(name, _)| wanted.as_deref() == Some(name)).unwrap_or(FORMATS[0]);
    let is_coloured = name == "text" && output.is_none();
    let desk = examiner.desk();
    let notes: Vec<String> = project.learnt().iter().map(|note| desk.in_words(note)).collect();
    let sheet = Sheet {
        suite: &suite.title,
        results: &results,
        notes: &notes,
        words: &console.words,
        scale: vpl_scale(),
        is_coloured,
    };
    if let Err(trouble) = outcome {
        // A person can use half the results, but a platform would take them for the whole.
        if is_coloured && !results.is_empty() {
            console.answer_styled(&write(&sheet));
            say(&Message::new("tests-unfinished").with("count", tests.len() - results.len()), console);
        }
        return Err(trouble.into());
    }
    let written = match &output {
        Some(path) => {
            files::write(path, write(&sheet).as_bytes())?;
            say(&Total::of(&results).message(), console);
            Exit::Finished
        }
        None if is_coloured => console.answer_styled(&write(&sheet)),
        None => console.answer(write(&sheet).as_bytes()),
    };
    Ok(if written == Exit::Finished && !results.iter().all(TestResult::passed) {
        Exit::Fault
    } else {
        written
    })
}

/// The results in the suite's order, which are all of them unless there was trouble.
fn examine(
    tests: &[Test],
    examiner: &Examiner,
    submission: &Project,
) -> (Vec<TestResult>, Result<(), Trouble>) {
    let bar = progress(tests.len());
    match examiner.desk().build(submission, tests) {
        Ok(None) => {}
        Ok(Some(failed)) => return (failed, Ok(())),
        Err(trouble) => return (Vec::new(), Err(trouble)),
    }
    let mut results = vec![None; tests.len()];
    let outcome = work::in_parallel(
        tests.len(),
        examiner.jobs,
        || examiner.desk(),
        |desk, index| desk.examine(&tests[index], submission),
        |index, result: TestResult| {
            bar.set_message(result.name.clone());
            bar.inc(1);
            results[index] = Some(result);
            Ok(ControlFlow::Continue(()))
        },
    );
    (results.into_iter().flatten().collect(), outcome)
}

/// Moodle's VPL gives the activity's range of grades in a script, which is only read here, and never run.
fn vpl_scale() -> Option<(f64, f64)> {
    let script = Path::new("vpl_environment.sh");
    let text =
        if script.is_file() { std::fs::read_to_string(script).unwrap_or_default() } else { String::new() };
    let in_script = |name: &str| {
        let value = |line: &str| {
            Some(line.trim_start_matches("export ").strip_prefix(name)?.strip_prefix('=')?.to_owned())
        };
        text.lines().find_map(value)
    };
    let read = |name| {
        let value = std::env::var(name).ok().or_else(|| in_script(name))?;
        value.trim().trim_matches(['"', '\'']).parse().ok().filter(|grade: &f64| grade.is_finite())
    };
    Some((read("VPL_GRADEMIN").unwrap_or(0.0), read("VPL_GRADEMAX")?))
}
