//! `test`: a suite against one compiler or VM.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::diagnostic::Message;
use pilha_grade::examiner::{Candidate, Examiner};
use pilha_grade::formats::{self, FORMATS, Sheet};
use pilha_grade::results::{TestResult, Total};
use pilha_grade::suite::Test;
use pilha_grade::{Trouble, work};

use super::{Stop, check_output, examiner, progress, say, shard, submission, suite, usage};
use crate::console::Console;
use crate::settings::flag;
use crate::{Exit, files};

pub fn test(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let mut examiner = examiner(flags, console)?;
    // A forgotten `--compiler` would give everybody full marks.
    if matches!(examiner.candidate, Candidate::Pilha)
        && let Some(name) = ["build", "submission", "wrap"].into_iter().find(|name| flags.contains_id(name))
    {
        return Err(usage("usage-nothing-tested").with("flag", format!("--{name}")).into());
    }
    let suite = suite::open(flags, &mut examiner, console)?;
    let output = flag::<PathBuf>(flags, "results-output").filter(|path| !files::is_standard_stream(path));
    output.iter().try_for_each(|path| check_output(path, "-o", &suite.files))?;
    let tests: Vec<Test> = shard(flags).of(suite.tests).collect();
    let (mut results, outcome) = examine(&tests, &examiner, &submission(flags)?);
    if !flags.get_flag("show-hidden") {
        formats::conceal(&mut results, &console.words);
    }
    let wanted = flag::<String>(flags, "results-format");
    let (name, write) =
        FORMATS.into_iter().find(|&(name, _)| wanted.as_deref() == Some(name)).unwrap_or(FORMATS[0]);
    let is_coloured = name == "text" && output.is_none();
    let sheet = Sheet {
        suite: &suite.title,
        results: &results,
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
fn examine(tests: &[Test], examiner: &Examiner, submission: &Path) -> (Vec<TestResult>, Result<(), Trouble>) {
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

/// Moodle's VPL gives an evaluation the activity's range of grades.
fn vpl_scale() -> Option<(f64, f64)> {
    let read = |name| std::env::var(name).ok()?.trim().parse().ok().filter(|grade: &f64| grade.is_finite());
    Some((read("VPL_GRADEMIN").unwrap_or(0.0), read("VPL_GRADEMAX")?))
}
