//! From what happened to a verdict, and its explanation in words.

mod vm;

use std::cmp::Reverse;
use std::ffi::OsStr;
use std::io::ErrorKind;
use std::path::Path;

use pilha_base::diagnostic::{Argument, Diagnostic, Message};
use pilha_base::text;
use pilha_base::text::CodePage;
use pilha_exec::run::Outcome;
use pilha_program::{Loading, Program};
use pilha_report::{Style, Subject, Words};

use crate::compare::Method;
use crate::diagnosis::Diagnosis;
use crate::execution::Execution;
use crate::process::{End, Ran, Scratch};
use crate::results::{Points, TestResult, Verdict};
use crate::rules::Expectation;
use crate::suite::Test;
use crate::{compare, crash, difference, visible};

const MOST_QUOTED_LINES: usize = 12;
const ENOUGH_BYTES: usize = 16 << 10;
const MOST_FINDINGS: usize = 3;
const MOST_DETAIL_LINES: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Build,
    Compiler,
    Vm,
    Checker,
    Wrapper,
}

impl Role {
    fn who(self) -> Message {
        Message::new(match self {
            Role::Build => "role-build",
            Role::Compiler => "role-compiler",
            Role::Vm => "role-vm",
            Role::Wrapper => "role-wrapper",
            Role::Checker => "role-checker",
        })
    }

    fn verdict_if_broken(self) -> Verdict {
        if self == Role::Vm { Verdict::Fault } else { Verdict::CompileError }
    }
}

#[derive(Clone)]
pub struct Failure {
    pub verdict: Verdict,
    pub message: Message,
    pub details: String,
}

#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub words: &'a Words,
    pub scratch: &'a Scratch,
}

impl Judge<'_> {
    pub fn result(self, test: &Test, judged: Result<(), Failure>) -> TestResult {
        let failure = judged.err();
        TestResult {
            name: test.name.clone(),
            verdict: failure.as_ref().map_or(Verdict::Accepted, |failure| failure.verdict),
            score: if failure.is_none() { test.rules.weight } else { Points::default() },
            max_score: test.rules.weight,
            hidden: test.rules.hidden,
            diagnosis: Diagnosis::new(failure.is_some()),
            message: failure
                .as_ref()
                .map(|failure| visible::line(&self.words.say(&failure.message)))
                .unwrap_or_default(),
            details: failure
                .map(|failure| visible::excerpt(&failure.details, MOST_DETAIL_LINES))
                .unwrap_or_default(),
        }
    }

    pub fn failure(self, verdict: Verdict, message: Message) -> Failure {
        Failure { verdict, message, details: String::new() }
    }

    pub fn not_refused(self) -> Failure {
        self.failure(Verdict::WrongOutput, Message::new("expected-refusal"))
    }

    pub fn invalid(self, id: &'static str, name: &str, loading: &Loading) -> Failure {
        let details = self.rendered(loading.diagnostics.iter().take(MOST_FINDINGS), name, loading);
        Failure { verdict: Verdict::CompileError, message: Message::new(id), details }
    }

    pub fn no_object(self, output: &Path, source: &OsStr) -> Failure {
        let wanted = visible::name(output.file_name().unwrap_or_default());
        let mut others = self.scratch.names();
        others.retain(|name| *name != visible::name(source) && *name != wanted);
        let mut failure =
            self.failure(Verdict::CompileError, Message::new("compiler-gave-nothing").with("path", wanted));
        if !others.is_empty() {
            failure.details =
                self.words.say(&Message::new("compiler-gave-others").with("text", others.join(", "))) + "\n";
        }
        failure
    }

    /// A command that must end with status 0.
    pub fn command(self, role: Role, ran: &Ran) -> Result<(), Failure> {
        if matches!(ran.end, End::Exited(status) if status != 0)
            && let Some(crash) = self.crash(role, ran).filter(|_| role != Role::Build)
        {
            return Err(crash);
        }
        let broken = role.verdict_if_broken();
        let mebibytes = |id, bytes: u64| Message::new(id).with("limit", bytes >> 20);
        let (verdict, message) = match &ran.end {
            End::Exited(0) => return Ok(()),
            End::Exited(status) => (broken, Message::new("foreign-exited").with("status", *status)),
            End::Crashed(signal) => (broken, Message::new("foreign-crashed").with("signal", signal.as_str())),
            End::NotStarted(error) => {
                let reason: Argument = match error.kind() {
                    ErrorKind::NotFound => Message::new("reason-not-found").into(),
                    ErrorKind::PermissionDenied => Message::new("reason-permission").into(),
                    _ => error.to_string().into(),
                };
                (Verdict::CompileError, Message::new("foreign-not-started").with("reason", reason))
            }
            End::OutOfTime(time) => {
                (Verdict::Limit, Message::new("foreign-time").with("seconds", time.as_secs_f64().to_string()))
            }
            End::TooMuchOutput(bytes) => {
                (Verdict::Limit, Message::new("foreign-output").with("limit", *bytes))
            }
            End::OutOfMemory(bytes) => (Verdict::Limit, mebibytes("foreign-memory", *bytes)),
            End::TooManyFiles(bytes) => (Verdict::Limit, mebibytes("foreign-files", *bytes)),
        };
        Err(self.quoting(self.failure(verdict, message.with("who", role.who())), ran, true))
    }

    /// The failure of a command that has printed a report of its own crash, whatever its status.
    pub fn crash(self, role: Role, ran: &Ran) -> Option<Failure> {
        // A script may send both streams to standard output, where the report is then last.
        let end = &ran.stdout[ran.stdout.len().saturating_sub(ENOUGH_BYTES)..];
        let name = [&ran.stderr, end]
            .iter()
            .find_map(|bytes| crash::reported_in(&String::from_utf8_lossy(bytes)))?;
        Some(self.crashed(role, name, ran))
    }

    fn crashed(self, role: Role, name: &str, ran: &Ran) -> Failure {
        let message = Message::new("foreign-crashed").with("signal", name).with("who", role.who());
        self.quoting(self.failure(role.verdict_if_broken(), message), ran, true)
    }

    /// Adds what a command printed. Its standard output may be shown already, as the program that it gave.
    pub fn quoting(self, mut failure: Failure, ran: &Ran, with_stdout: bool) -> Failure {
        let stdout: &[u8] = if with_stdout { &ran.stdout } else { &[] };
        for (heading, bytes) in [("foreign-stderr", &ran.stderr[..]), ("foreign-stdout", stdout)] {
            failure.details += &self.quoted(heading, &compare::decode(bytes, CodePage::Western));
        }
        failure
    }

    /// Nothing for a blank text.
    pub fn quoted(self, heading: &'static str, text: &str) -> String {
        if text.trim().is_empty() {
            return String::new();
        }
        // AddressSanitizer ends with a page of legend, which would take the place of its summary.
        let text = text.split("Shadow bytes around").next().unwrap_or(text);
        let text = self.scratch.remove_from(&visible::both_ends(text, MOST_QUOTED_LINES));
        let lines = visible::excerpt(&text, MOST_QUOTED_LINES + 1);
        format!("{}\n{}", self.words.plain(heading), visible::indented(&lines, "  | "))
    }

    /// The teacher's own command has failed, which ends the work.
    pub fn explained(self, mistake: Diagnostic, failure: Failure) -> Diagnostic {
        let lines = failure.details.lines().filter_map(|line| line.strip_prefix("  | "));
        lines.fold(mistake.note(failure.message), |mistake, line| {
            mistake.note(Message::new("foreign-line").with("quote", line))
        })
    }

    pub fn own_run(
        self,
        test: &Test,
        execution: &Execution,
        name: &str,
        loading: &Loading,
    ) -> Result<(), Failure> {
        let Err(mut failure) = self
            .ending(test, execution)
            .and_then(|()| self.text(test, &compare::decode(&execution.output, test.code_page), false))
        else {
            return Ok(());
        };
        let diagnosis = execution.diagnosis.iter().filter(|_| failure.verdict != Verdict::WrongOutput);
        failure.details += &self.rendered(diagnosis.chain(&execution.warnings), name, loading);
        failure.details += &self.rendered(loading.diagnostics.iter().take(MOST_FINDINGS), name, loading);
        let mut findings = loading.program.as_deref().map(Program::check).unwrap_or_default();
        findings.sort_by_key(|finding| Reverse(finding.severity));
        if !findings.is_empty() {
            let heading = self.words.say(&Message::new("check-finds").with("count", findings.len()));
            failure.details +=
                &format!("{heading}\n{}", self.rendered(findings.iter().take(MOST_FINDINGS), name, loading));
        }
        Err(failure)
    }

    fn ending(self, test: &Test, execution: &Execution) -> Result<(), Failure> {
        let (outcome, code) = (execution.outcome, execution.outcome.fault_code().map(|code| code.name()));
        let stopped = if matches!(outcome, Outcome::Limit(_)) { Verdict::Limit } else { Verdict::Fault };
        let (verdict, message) = match (&test.expectation, code) {
            (Expectation::Fault(None), _) if matches!(outcome, Outcome::Fault(_)) => return Ok(()),
            (Expectation::Fault(wanted @ Some(_)), _) if *wanted == code => return Ok(()),
            (Expectation::Fault(wanted), None) => (
                Verdict::WrongOutput,
                Message::new("expected-fault").with("expected", wanted.unwrap_or("fault")),
            ),
            (Expectation::Fault(Some(wanted)), Some(code)) => {
                (stopped, Message::new("expected-other-fault").with("code", code).with("expected", *wanted))
            }
            (_, Some(code)) => (stopped, Message::new("program-stopped").with("code", code)),
            (_, None) => return Ok(()),
        };
        Err(self.failure(verdict, message))
    }

    /// Compares an output with the answer, unless the teacher's checker is to.
    fn text(self, test: &Test, actual: &str, may_go_on: bool) -> Result<(), Failure> {
        let Some(expected) = test.answer.as_ref().filter(|_| test.rules.checker.is_none()) else {
            return Ok(());
        };
        let mismatch = |expected: &str| {
            let mismatch = test.rules.comparison.first_mismatch(expected, actual);
            mismatch.filter(|mismatch| !may_go_on || mismatch.expected < expected.len())
        };
        let Some(first) = mismatch(expected) else { return Ok(()) };
        // An answer pasted from a PDF has typographic blanks, quotes and minus signs.
        let mut typed = String::new();
        text::push_as_typed(&mut typed, expected);
        if typed != *expected && mismatch(&typed).is_none() {
            return Ok(());
        }
        let (message, mut details) = difference::describe(expected, actual, first, self.words);
        let comparison = test.rules.comparison;
        // Words are passed over, though they often say why the numbers end.
        if matches!(comparison.method, Method::Numbers | Method::Values) && first.actual == actual.len() {
            let agreed = comparison.end_of_agreement(expected, actual);
            details += &self.quoted("foreign-remarks", actual[agreed..].trim_start());
        }
        Err(Failure { verdict: Verdict::WrongOutput, message, details })
    }

    fn rendered<'d>(
        self,
        diagnostics: impl Iterator<Item = &'d Diagnostic>,
        name: &str,
        loading: &Loading,
    ) -> String {
        let subject = Subject::new(name, loading);
        diagnostics
            .map(|diagnostic| pilha_report::render(diagnostic, subject, self.words, Style::Plain))
            .collect()
    }
}

/// Whether a status reports an error. With 126 and 127 a shell says that it could not start the program.
pub(crate) fn is_deliberate(status: i32) -> bool {
    !matches!(status, 0 | 126 | 127)
}
