//! `grade` and `merge`: a class's marks.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_grade::class::journal::{Column, Found, Heading, Journal};
use pilha_grade::class::marks::Marks;
use pilha_grade::class::{self, Submission, csv, fingerprint, html};
use pilha_grade::command::Template;
use pilha_grade::results::Total;
use pilha_grade::work::Shard;

use super::suite::{Purpose, Suite};
use super::{Stop, check_output, examiner, progress, say, shard, show_all, suite, usage};
use crate::console::Console;
use crate::settings::flag;
use crate::{Exit, files};

struct Reports {
    csv: PathBuf,
    html: Option<PathBuf>,
    semicolons: bool,
}

impl Reports {
    fn new(flags: &ArgMatches) -> Self {
        let csv = flag(flags, "csv").unwrap_or_else(|| PathBuf::from("-"));
        Reports { csv, html: flag(flags, "html"), semicolons: flags.get_flag("semicolons") }
    }

    fn check(&self, read: &[PathBuf], results: Option<&Path>) -> Result<(), Stop> {
        let mut written = Vec::new();
        for (flag, path) in
            [("--csv", Some(&*self.csv)), ("--html", self.html.as_deref()), ("--results", results)]
        {
            let Some(path) = path else { continue };
            check_output(path, flag, read)?;
            let whole = std::path::absolute(path).ok();
            if written.contains(&whole) {
                return Err(usage("usage-same-output")
                    .with("path", path.display().to_string())
                    .with("flag", flag)
                    .into());
            }
            written.push(whole);
        }
        Ok(())
    }

    /// Beside the first report, and named after it.
    fn usual_results(&self, shard: Shard) -> PathBuf {
        let report = [Some(&self.csv), self.html.as_ref()]
            .into_iter()
            .flatten()
            .find(|path| files::is_replaceable(path));
        let part = if shard == Shard::WHOLE {
            String::new()
        } else {
            format!("{}-of-{}.", shard.index, shard.count)
        };
        report.map_or(Path::new("marks"), PathBuf::as_path).with_extension(part + "results.jsonl")
    }

    /// One report that cannot be written, such as a sheet that is open in Excel, does not stop the other.
    fn write(&self, marks: &Marks<'_>, console: &Console) -> Exit {
        let layout =
            csv::Layout { semicolons: self.semicolons, is_file: !files::is_standard_stream(&self.csv) };
        let sheet = deliver(&self.csv, &|out| csv::write(marks, layout, out), console);
        let page = self
            .html
            .as_ref()
            .map(|path| deliver(path, &|out| html::write(marks, &console.words, out), console));
        say(&marks.summary(), console);
        page.filter(|_| sheet == Exit::Finished).unwrap_or(sheet)
    }
}

fn deliver(path: &Path, write: &dyn Fn(&mut dyn Write) -> io::Result<()>, console: &Console) -> Exit {
    if files::is_standard_stream(path) {
        let mut out = BufWriter::new(io::stdout().lock());
        return console.conclude(write(&mut out).and_then(|()| out.flush()));
    }
    files::write_with(path, write).map_or_else(|failure| console.refuse(&failure), |()| Exit::Finished)
}

/// A misspelt name would leave a student without the exceptions that were meant.
fn grant_exceptions(suite: &Suite, class: &mut [Submission], console: &Console) {
    for student in &suite.students {
        match class.iter_mut().find(|submission| submission.name == student.name) {
            Some(submission) => submission.exceptions = student.exceptions.clone(),
            None => {
                let warning = Diagnostic::warning(Code::BadSuite).saying("suite-unknown-submission");
                let warning = warning.with("text", student.name.as_str()).at(student.span);
                let names = class.iter().map(|submission| submission.name.as_str());
                console.show(&warning.suggesting(&student.name, names), suite.settings.subject());
            }
        }
    }
}

pub fn grade(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let mut examiner = examiner(flags, console)?;
    let folder = flag::<PathBuf>(flags, "submissions").unwrap_or_default();
    let suite = suite::open(flags, &mut examiner, Purpose { work: &folder, checks_itself: false }, console)?;
    let mut warnings = Vec::new();
    for candidate in suite.candidates(&examiner) {
        let command = candidate.command().ok_or_else(|| usage("usage-no-candidate"))?;
        let is_in_folder = suite.tests.iter().any(|test| test.rules.invocation.folder.is_some());
        if !is_in_folder
            && !command.names_submission()
            && !examiner.wrap.iter().any(Template::names_submission)
        {
            warnings.push(Diagnostic::warning(Code::BadCommand).saying("command-same-for-all"));
        }
    }
    let class = class::find(&folder, &suite.folder, &mut warnings);
    show_all(warnings, console);
    let (mut class, shard, reports) = (class?, shard(flags), Reports::new(flags));
    grant_exceptions(&suite, &mut class, console);
    let named = flag::<PathBuf>(flags, "results");
    let path = named.clone().unwrap_or_else(|| reports.usual_results(shard));
    reports.check(&suite.files, Some(&path))?;
    let heading = Heading {
        version: 1,
        title: suite.title,
        suite: fingerprint::of_suite(&suite.tests),
        commands: fingerprint::of_commands(&examiner, &suite.tests),
        shard,
        tests: suite
            .tests
            .iter()
            .map(|test| Column { name: test.name.clone(), max_score: test.rules.weight })
            .collect(),
    };
    let (mut journal, found) = Journal::open(&path, heading.clone(), !flags.get_flag("fresh"))?;
    let about_results = |id| Message::new(id).with("path", path.display().to_string());

    let ours: Vec<&Submission> = shard.of(&class).collect();
    let is_graded = |submission: &Submission| {
        journal
            .files_of(&submission.name)
            .is_some_and(|files| files == fingerprint::of_folder(&submission.folder, &submission.exceptions))
    };
    let waiting: Vec<&Submission> =
        ours.iter().copied().filter(|submission| !is_graded(submission)).collect();
    let mut done = ours.len() - waiting.len();
    match found {
        Found::Unfinished => {
            say(&about_results("results-resumed").with("done", done).with("count", ours.len()), console)
        }
        Found::Outdated => say(&about_results("results-outdated"), console),
        Found::Nothing => {}
    }
    let bar = progress(ours.len()).with_position(done as u64);
    let outcome = class::grade(&waiting, &suite.tests, &examiner, &mut journal, |record| {
        let total = Total::of(&record.tests);
        bar.set_message(format!("{}: {}/{}", record.submission, total.score, total.max_score));
        bar.inc(1);
        done += 1;
    });
    drop(bar);
    if let Err(trouble) = outcome {
        match journal.is_empty() {
            true => journal.remove(),
            false => {
                say(&about_results("results-kept").with("done", done).with("count", ours.len()), console)
            }
        }
        return Err(trouble.into());
    }
    let marks =
        Marks::new(&heading, ours.iter().map(|submission| (submission.name.as_str(), &journal)).collect())?;
    let exit = reports.write(&marks, console);
    if exit != Exit::Finished {
        say(&about_results("results-kept").with("done", done).with("count", ours.len()), console);
    } else if named.is_some() || flags.contains_id("shard") {
        journal.finish(ours.iter().map(|submission| submission.name.clone()).collect(), class.len())?;
        say(&about_results("results-written"), console);
    } else {
        journal.remove();
    }
    Ok(exit)
}

pub fn merge(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let paths: Vec<PathBuf> = flags.get_many("parts").into_iter().flatten().cloned().collect();
    let reports = Reports::new(flags);
    reports.check(&paths, None)?;
    let parts = paths.iter().map(|path| Journal::read(path)).collect::<Result<Vec<_>, _>>()?;
    Ok(reports.write(&Marks::merged(&parts)?, console))
}
