//! `grade` and `merge`: a class's marks.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::text::CodePage;
use pilha_grade::class::journal::{Column, Found, Heading, Journal};
use pilha_grade::class::marks::Marks;
use pilha_grade::class::roster::{Kind, Roster};
use pilha_grade::class::{self, Submission, causes, csv, fingerprint, html, names};
use pilha_grade::command::Template;
use pilha_grade::examiner::has_worked;
use pilha_grade::results::Total;
use pilha_grade::work::Shard;
use pilha_report::Language;
use wildmatch::WildMatch;

use super::suite::{Purpose, Suite, unknown_test};
use super::{Stop, check_output, examiner, progress, say, shard, show_all, suite, usage};
use crate::console::Console;
use crate::settings::flag;
use crate::{Exit, files};

/// The report has more.
const CAUSES_SAID: usize = 3;

struct Reports {
    csv: PathBuf,
    html: Option<PathBuf>,
    semicolons: bool,
    /// The table that the sheet is made from, if it is to go back to a platform.
    roster: Option<(PathBuf, Roster)>,
}

impl Reports {
    fn new(flags: &ArgMatches, console: &Console) -> Result<Self, Stop> {
        let csv = flag(flags, "csv").unwrap_or_else(|| PathBuf::from("-"));
        let table = match (flag::<PathBuf>(flags, "worksheet"), flag::<PathBuf>(flags, "roster")) {
            (Some(_), Some(_)) => return Err(usage("usage-two-rosters").into()),
            (Some(path), None) => Some((path, Kind::Worksheet)),
            (None, roster) => roster.map(|path| (path, Kind::Roster)),
        };
        // The teacher's Excel saves in the code page of the teacher's language.
        let code_page =
            if console.words.language() == Language::Czech { CodePage::Central } else { CodePage::Western };
        let roster = match table {
            Some((path, kind)) => {
                Some((path.clone(), Roster::parse(&files::read(&path)?, &path, kind, code_page)?))
            }
            None => None,
        };
        Ok(Reports { csv, html: flag(flags, "html"), semicolons: flags.get_flag("semicolons"), roster })
    }

    fn check(&self, read: &[PathBuf], results: Option<&Path>) -> Result<(), Stop> {
        let read: &Vec<PathBuf> =
            &read.iter().chain(self.roster.iter().map(|(path, _)| path)).cloned().collect();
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
        let write_sheet = |out: &mut dyn Write| match &self.roster {
            Some((_, roster)) => roster.write(marks, layout, out),
            None => csv::write(marks, layout, out),
        };
        let sheet = deliver(&self.csv, &write_sheet, console);
        let page = self
            .html
            .as_ref()
            .map(|path| deliver(path, &|out| html::write(marks, &console.words, out), console));
        // The reports have just been read from the same results, and have said so if that failed.
        let _ = causes::review(marks, |message| say(&message, console));
        if let Some((_, roster)) = &self.roster {
            let mut warnings = Vec::new();
            roster.owners(&marks.names(), &mut warnings);
            show_all(warnings, console);
        }
        say(&marks.summary(), console);
        marks.shared_causes().iter().take(CAUSES_SAID).for_each(|cause| say(cause, console));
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

/// A misspelt name, or one that two students share, would leave a student without the exceptions that were meant.
fn grant_exceptions(suite: &Suite, class: &mut [Submission], console: &Console) {
    for student in &suite.students {
        for ((pattern, _), &span) in student.exceptions.tests.iter().zip(&student.pattern_spans) {
            let (fitting, names) =
                (WildMatch::new(pattern), suite.tests.iter().map(|test| test.name.as_str()));
            if !names.clone().any(|name| fitting.matches(name)) {
                console.show(&unknown_test(pattern, span, names), suite.settings.subject());
            }
        }
        let all: Vec<&str> = class.iter().map(|submission| submission.name.as_str()).collect();
        match names::meant_by(&student.name, &all)[..] {
            [index] => class[index].exceptions.add(&student.exceptions),
            ref found => {
                let id =
                    if found.is_empty() { "suite-unknown-submission" } else { "suite-doubtful-submission" };
                let warning =
                    Diagnostic::warning(Code::BadSuite).saying(id).with("text", student.name.as_str());
                let people =
                    all.iter().map(|&name| names::person_and_id(name).map_or(name, |(person, _)| person));
                let warning =
                    warning.at(student.span).suggesting(&student.name, people.filter(|_| found.is_empty()));
                console.show(&warning, suite.settings.subject());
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
    let (mut class, shard, reports) = (class?, shard(flags), Reports::new(flags, console)?);
    grant_exceptions(&suite, &mut class.submissions, console);
    let named = flag::<PathBuf>(flags, "results");
    let path = named.clone().unwrap_or_else(|| reports.usual_results(shard));
    reports.check(&[&suite.files[..], &[folder]].concat(), Some(&path))?;
    let mut doubt = examiner.desk().trial(&suite.tests)?;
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

    let ours: Vec<&Submission> = shard.of(&class.submissions).collect();
    let is_graded = |submission: &Submission| {
        journal
            .files_of(&submission.name)
            .is_some_and(|files| files == fingerprint::of_submission(submission))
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
    let outcome = class::grade(&class, &waiting, &suite.tests, &examiner, &mut journal, |record| {
        let total = Total::of(&record.tests);
        bar.set_message(format!("{}: {}/{}", record.submission, total.score, total.max_score));
        bar.inc(1);
        done += 1;
        if has_worked(&suite.tests, &record.tests) {
            doubt = None;
        }
    });
    drop(bar);
    // These results may all be the wrapper's, so none is kept.
    if let Some(doubt) = doubt.filter(|_| !waiting.is_empty()) {
        journal.remove();
        return Err(outcome.err().unwrap_or(doubt).into());
    }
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
        journal.finish(
            ours.iter().map(|submission| submission.name.clone()).collect(),
            class.submissions.len(),
        )?;
        say(&about_results("results-written"), console);
    } else {
        journal.remove();
    }
    Ok(exit)
}

pub fn merge(flags: &ArgMatches, console: &Console) -> Result<Exit, Stop> {
    let paths: Vec<PathBuf> = flags.get_many("parts").into_iter().flatten().cloned().collect();
    let reports = Reports::new(flags, console)?;
    reports.check(&paths, None)?;
    let parts = paths.iter().map(|path| Journal::read(path)).collect::<Result<Vec<_>, _>>()?;
    Ok(reports.write(&Marks::merged(&parts)?, console))
}
