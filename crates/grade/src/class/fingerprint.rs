//! Telling whether results still apply to the suite, the commands and a student's files.

use std::fmt::Debug;
use std::path::Path;

use walkdir::WalkDir;

use super::delivery::{Source, Submission};
use crate::command::Template;
use crate::compare::Method;
use crate::examiner::Examiner;
use crate::rules::{Exceptions, Expectation, FaultStatus, Limits, LineEnds, Rules};
use crate::suite::Test;

/// FNV-1a. The standard library's hash may differ between the builds that grade two shards.
struct Fingerprint(u64);

impl Fingerprint {
    fn new() -> Self {
        Fingerprint(0xcbf2_9ce4_8422_2325)
    }

    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes.iter().chain(&(bytes.len() as u64).to_le_bytes()) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn describe(&mut self, value: impl Debug) {
        self.add(format!("{value:?}").as_bytes());
    }

    /// Its words, and the size and time of each script of the teacher's that it names.
    fn add_command(&mut self, command: Option<&Template>) {
        self.add(b"command");
        for (word, file) in command.into_iter().flat_map(|command| command.parts()) {
            let script = file.or(Some(Path::new(word)).filter(|path| path.is_absolute()));
            let metadata = script.and_then(|script| script.metadata().ok()).filter(|found| found.is_file());
            self.describe((word, metadata.map(|found| (found.len(), found.modified().ok()))));
        }
    }

    fn finish(self) -> String {
        format!("{:016x}", self.0)
    }
}

/// The same on every computer, and in every version for a suite that uses no later setting.
pub fn of_suite(tests: &[Test]) -> String {
    let mut print = Fingerprint::new();
    for test in tests {
        for bytes in [test.name.as_bytes(), &test.program, test.input.as_bytes()] {
            print.add(bytes);
        }
        print.add(first_settings(test).as_bytes());
        for setting in later_settings(&test.rules) {
            print.add(setting.as_bytes());
        }
    }
    print.finish()
}

/// Stored results hold the hash of this very text, so not a character of it may change.
fn first_settings(Test { answer, expectation, rules, .. }: &Test) -> String {
    let expectation = match expectation {
        Expectation::Finish => "Finish".to_owned(),
        Expectation::Fault(code) => format!("Fault({code:?})"),
        Expectation::Refusal => "Refusal".to_owned(),
    };
    let machine = rules.machine.map(|choice| {
        // A changed description changes the marks. A built-in machine keeps the fingerprint that it has always had.
        let description = choice.family.users_description().unwrap_or_default();
        (format!("{}{description}", choice.family.name()), choice.dialect)
    });
    let Limits { steps, output, time, memory, sizes } = rules.limits;
    let (stack, heap, course_limits) = (sizes.stack, sizes.heap, sizes.course_limits);
    let method = match rules.comparison.method {
        Method::Exact => "Exact",
        Method::Tokens => "Tokens",
        Method::Numbers => "Numbers",
        Method::Nonblank => "Nonblank",
        Method::Values => "Values",
        Method::Variables => "Variables",
    };
    let (tolerance, weight, hidden) = (rules.comparison.tolerance, rules.weight.millionths(), rules.hidden);
    format!(
        "({answer:?}, {expectation}, {machine:?}, \
         Limits {{ steps: {steps}, output: {output}, time: {time:?}, memory: {memory}, \
         sizes: MemorySizes {{ stack: {stack:?}, heap: {heap:?}, course_limits: {course_limits} }} }}, \
         Comparison {{ method: {method}, tolerance: {tolerance:?} }}, Points({weight}), {hidden})"
    )
}

/// A setting that was added since counts only where it is used.
fn later_settings(rules: &Rules) -> Vec<String> {
    let mut settings = Vec::new();
    if rules.fault_status == FaultStatus::Any {
        settings.push("fault-status = any".to_owned());
    }
    if rules.print_stores {
        settings.push("print-stores".to_owned());
    }
    match rules.invocation.line_ends {
        Some(LineEnds::Lf) => settings.push("line-ends = lf".to_owned()),
        Some(LineEnds::Crlf) => settings.push("line-ends = crlf".to_owned()),
        None => {}
    }
    for (name, command) in
        [("checker", rules.checker.as_ref()), ("own", rules.invocation.candidate.command())]
    {
        let words = command.into_iter().flat_map(|command| command.parts());
        settings.extend(words.map(|(word, _)| format!("{name} = {word}")));
    }
    settings
}

/// The commands of the flags and the suite. It only has to hold until a run on this computer is resumed.
pub fn of_commands(examiner: &Examiner, tests: &[Test]) -> String {
    let mut print = Fingerprint::new();
    print.describe((env!("CARGO_PKG_VERSION"), examiner.language, examiner.build.time));
    print.add_command(examiner.build.command.as_ref());
    print.add_command(examiner.wrap.as_ref());
    for test in tests {
        let invocation = test.rules.invocation_for(&test.name, &examiner.candidate, &Exceptions::default());
        print.add_command(invocation.candidate.command());
        print.add_command(test.rules.checker.as_ref());
        print.describe(invocation);
    }
    print.finish()
}

/// By names, sizes and times, because a folder can be large.
pub fn of_submission(submission: &Submission) -> String {
    let mut print = Fingerprint::new();
    print.describe(&submission.exceptions);
    for part in &submission.parts {
        print.add(part.name.as_bytes());
        let path = match &part.source {
            Source::Disk(path) => path,
            Source::Zipped(entry) => {
                print.add(&entry.checksum.to_le_bytes());
                continue;
            }
        };
        for entry in WalkDir::new(path).sort_by_file_name().into_iter().flatten() {
            let file = entry.metadata().ok().filter(|found| found.is_file());
            print.describe((entry.path(), file.map(|file| (file.len(), file.modified().ok()))));
        }
    }
    print.finish()
}
