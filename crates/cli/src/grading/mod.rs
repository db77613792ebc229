//! `test`, `grade`, `merge` and `fuzz`: what they share.

mod commands;
mod fuzz;
mod grade;
mod preset;
mod suite;
mod suite_file;
mod test;

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_grade::Trouble;
use pilha_grade::command::Template;
use pilha_grade::examiner::{Build, Candidate, Examiner};
use pilha_grade::process::Supervisor;
use pilha_grade::project::Project;
use pilha_grade::rules::Exceptions;
use pilha_grade::work::{self, Shard};
use pilha_report::Subject;

pub use self::fuzz::FUZZ_MAX_STEPS;
use crate::console::Console;
use crate::settings::flag;
use crate::{Exit, REGISTRY, files};

/// Why a command ends early.
enum Stop {
    Trouble(Trouble),
    /// The reason has been shown.
    Explained,
}

impl<Cause: Into<Trouble>> From<Cause> for Stop {
    fn from(cause: Cause) -> Self {
        Stop::Trouble(cause.into())
    }
}

pub fn dispatch(name: &str, flags: &ArgMatches, console: &Console) -> Exit {
    let command = match name {
        "test" => test::test,
        "grade" => grade::grade,
        "merge" => grade::merge,
        _ => fuzz::fuzz,
    };
    let failure = |code, path: PathBuf, error| files::failure(code, path.display().to_string(), &error);
    console.refuse(&match command(flags, console) {
        Ok(exit) => return exit,
        Err(Stop::Explained) => return Exit::Invalid,
        Err(Stop::Trouble(Trouble::Interrupted)) => return Exit::Interrupted,
        Err(Stop::Trouble(Trouble::Refused(diagnostic))) => *diagnostic,
        Err(Stop::Trouble(Trouble::Read(path, error))) => failure(Code::CannotRead, path, error),
        Err(Stop::Trouble(Trouble::Write(path, error))) => failure(Code::CannotWrite, path, error),
        Err(Stop::Trouble(Trouble::Start(path, error))) => {
            failure(Code::BadCommand, path, error).saying("command-not-started")
        }
    })
}

fn usage(id: &'static str) -> Diagnostic {
    Diagnostic::error(Code::Usage).saying(id)
}

fn template(flags: &ArgMatches, name: &str) -> Result<Option<Template>, Box<Diagnostic>> {
    flag::<String>(flags, name).map(|text| Template::parse(&text, &format!("--{name}"))).transpose()
}

fn examiner(flags: &ArgMatches, console: &Console) -> Result<Examiner, Stop> {
    let candidate = match (template(flags, "compiler")?, template(flags, "vm")?) {
        (Some(_), Some(_)) => return Err(usage("usage-two-candidates").into()),
        (Some(compiler), None) => Candidate::Compiler(compiler),
        (None, Some(vm)) => Candidate::Vm(vm),
        (None, None) => Candidate::Pilha,
    };
    let (jobs, wrap) = (flag(flags, "jobs").unwrap_or_else(work::processors), template(flags, "wrap")?);
    let language = console.words.language();
    Ok(Examiner {
        registry: &REGISTRY,
        candidate,
        build: Build::NONE,
        wrap,
        language,
        asks_why: flag(flags, "no-why") != Some(true),
        jobs,
        supervisor: Supervisor::new(jobs)?,
    })
}

fn shard(flags: &ArgMatches) -> Shard {
    flag(flags, "shard").unwrap_or(Shard::WHOLE)
}

/// The folder that `{submission}` means where there is no class.
fn submission(flags: &ArgMatches) -> Result<Project, Trouble> {
    let folder = flag(flags, "submission").unwrap_or_else(|| PathBuf::from("."));
    let whole = std::fs::read_dir(&folder).and_then(|_| std::path::absolute(&folder));
    Ok(Project::new(whole.map_err(Trouble::reading(&folder))?, Exceptions::default()))
}

/// Before the work, so that a mistake in the name costs no time.
fn check_output(path: &Path, flag: &str, read: &[PathBuf]) -> Result<(), Box<Diagnostic>> {
    if files::is_standard_stream(path) {
        return Ok(());
    }
    read.iter().try_for_each(|read| files::check_distinct(path, flag, read))?;
    files::check_place(path)
}

fn show_all(warnings: Vec<Diagnostic>, console: &Console) {
    for (index, warning) in warnings.iter().enumerate() {
        if !warnings[..index].contains(warning) {
            console.show(warning, Subject::default());
        }
    }
}

fn say(message: &Message, console: &Console) {
    // Standard error may be closed; the exit code and the reports still tell the outcome.
    let _ = console.tell(&(console.words.say(message) + "\n"));
}

/// Drawn only if standard error is a terminal, and wiped when it is dropped.
fn progress(length: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:24.green/white.dim} {pos}/{len} {elapsed_precise} {wide_msg}");
    let bar = ProgressBar::new(length as u64).with_finish(ProgressFinish::AndClear);
    bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("━╸─"));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(250));
    }
    bar
}
