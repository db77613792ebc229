//! Finds a suite's programs and gives each the rules of the nearest `pilha.toml`, as `run` would.

use std::collections::btree_map::{BTreeMap, Entry as Slot};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::Span;
use pilha_grade::command::Template;
use pilha_grade::examiner::{Build, Candidate, Examiner};
use pilha_grade::preparation::prepare;
use pilha_grade::rules::Exceptions;
use pilha_grade::suite::Test;
use pilha_grade::suite::files::{self, relative_name, split_extension};
use pilha_grade::{Trouble, visible};

use super::commands::Student;
use super::preset::leaves_out;
use super::suite_file::{Layer, SuiteFile};
use super::{Stop, show_all, template};
use crate::console::Console;
use crate::open::{Opened, read_settings_with};
use crate::settings;

pub struct Suite {
    pub title: String,
    pub folder: PathBuf,
    pub tests: Vec<Test>,
    /// Every file that was read, none of which a report may replace.
    pub files: Vec<PathBuf>,
    /// The teacher's exceptions, and the file that holds them.
    pub students: Vec<Student>,
    pub settings: Opened,
}

impl Suite {
    /// Each test's command, for a student without exceptions.
    pub fn candidates(&self, examiner: &Examiner) -> Vec<Candidate> {
        let none = Exceptions::default();
        let of_test =
            |test: &Test| test.rules.invocation_for(&test.name, &examiner.candidate, &none).candidate;
        self.tests.iter().map(of_test).collect()
    }
}

/// Whose work the suite is opened for.
pub struct Purpose<'a> {
    /// The student's folder, or the class's.
    pub work: &'a Path,
    /// There is no program to be `{executable}`, so pilha runs the tests that name it.
    pub checks_itself: bool,
}

struct Files<'a> {
    known: BTreeMap<PathBuf, (Opened, SuiteFile)>,
    suite: PathBuf,
    work: PathBuf,
    console: &'a Console,
}

impl Files<'_> {
    /// Also gives the program's path below that file's folder.
    fn nearest(&mut self, program: &Path) -> Result<Option<(&mut SuiteFile, String)>, Stop> {
        let Some(path) = settings::find(program) else { return Ok(None) };
        let folder = program.parent().and_then(|folder| folder.canonicalize().ok()).unwrap_or_default();
        let name = relative_name(
            &folder.join(program.file_name().unwrap_or_default()),
            path.parent().unwrap_or(&path),
        );
        let (_, file) = match self.known.entry(path) {
            Slot::Occupied(known) => known.into_mut(),
            Slot::Vacant(slot) => {
                let base = slot.key().parent().unwrap_or(slot.key());
                let parse = |text: &str, findings: &mut _| SuiteFile::parse_in(base, text, findings);
                let (opened, file) = read_settings_with(slot.key(), parse);
                opened.show(self.console);
                let mut file = file.ok_or(Stop::Explained)?;
                // A file above the suite and inside the work may be a student's.
                if !base.starts_with(&self.suite) && base.starts_with(&self.work) && file.forget_commands() {
                    let warning = Diagnostic::warning(Code::BadSuite).saying("suite-commands-ignored");
                    show_all(vec![warning.with("path", opened.name.as_str())], self.console);
                }
                slot.insert((opened, file))
            }
        };
        Ok(Some((file, name)))
    }

    /// A misspelt name would leave a test visible or its weight wrong. A file above the suite serves others too.
    fn warn_of_unused_sections(&self, suite: &Path, names: &[String]) {
        let suite = suite.canonicalize().unwrap_or_default();
        for (opened, file) in
            self.known.iter().filter(|(path, _)| path.starts_with(&suite)).map(|(_, read)| read)
        {
            for section in file.sections.iter().filter(|section| !section.is_used) {
                let stems = names.iter().map(|name| split_extension(name).0);
                self.console.show(&unknown_test(&section.pattern, section.span, stems), opened.subject());
            }
        }
    }
}

pub fn unknown_test<'a>(pattern: &str, span: Span, names: impl Iterator<Item = &'a str>) -> Diagnostic {
    let warning = Diagnostic::warning(Code::BadSuite).saying("suite-unknown-test").with("text", pattern);
    warning.at(span).suggesting(pattern, names)
}

/// Also gives the examiner its build step, whose limits the suite sets.
pub fn open(
    flags: &ArgMatches,
    examiner: &mut Examiner,
    purpose: Purpose<'_>,
    console: &Console,
) -> Result<Suite, Stop> {
    let folder = settings::flag::<PathBuf>(flags, "suite").unwrap_or_default();
    let (given, mut warnings) = (Layer::of_flags(flags)?, Vec::new());
    let [suite, work] = [&*folder, purpose.work].map(|path| path.canonicalize().unwrap_or(path.to_owned()));
    let mut settings = Files { known: BTreeMap::new(), suite, work, console };
    let (mut names, mut scripts) = (Vec::new(), Vec::new());
    let mut left_out = 0_usize;
    let rules_for = |program: &Path| {
        let nearest = settings.nearest(program)?;
        let (mut layer, name) = nearest.map(|(file, name)| (file.layer_for(&name), name)).unwrap_or_default();
        names.push(name);
        for command in
            layer.commands.templates().chain(layer.usual.command()).chain(given.commands.templates())
        {
            scripts.extend(command.parts().filter_map(|(_, file)| file?.canonicalize().ok()));
        }
        for candidate in [&mut layer.usual, &mut layer.commands.invocation.candidate] {
            if purpose.checks_itself && candidate.command().is_some_and(|own| own.mentions("{executable}")) {
                *candidate = Candidate::Pilha;
            }
        }
        let preset = given.settings.preset.or(layer.settings.preset).filter(|_| layer.ignored != Some(true));
        if preset.is_some_and(|preset| leaves_out(preset, program)) {
            left_out += 1;
            return Ok(None);
        }
        Ok::<_, Stop>((layer.ignored != Some(true)).then(|| given.over(layer).rules()))
    };
    let mut entries = files::find(&folder, rules_for, &mut warnings)?;
    if left_out > 0 {
        super::say(&Message::new("suite-left-out").with("count", left_out), console);
    }
    // The teacher's checker or build script may be kept among the tests.
    entries.retain(|entry| !entry.program.canonicalize().is_ok_and(|path| scripts.contains(&path)));
    let top = settings.nearest(&folder.join("pilha.toml"))?;
    let (common, students) =
        top.map(|(file, _)| (file.common.clone(), file.students.clone())).unwrap_or_default();
    let common = given.over(common);
    settings.warn_of_unused_sections(&folder, &names);
    examiner.build = build(template(flags, "build")?, &common, &examiner.candidate, purpose.checks_itself);

    let own_files =
        entries.iter().flat_map(|entry| [Some(&entry.program), entry.input.as_ref(), entry.answer.as_ref()]);
    let files = own_files.flatten().chain(settings.known.keys()).cloned().collect();
    let tests = prepare(entries, examiner, &mut warnings);
    show_all(warnings, console);
    let tests = tests?;
    if tests.is_empty() {
        let mistake = Diagnostic::error(Code::BadSuite).saying("suite-empty");
        return Err(mistake.with("path", folder.display().to_string()).into());
    }
    let top = settings::find(&folder.join("pilha.toml")).and_then(|path| settings.known.remove(&path));
    let settings = top.map(|(opened, _)| opened).unwrap_or_default();
    let whole = folder.canonicalize().map_err(Trouble::reading(&folder))?;
    Ok(Suite {
        title: visible::name(whole.file_name().unwrap_or_default()),
        folder,
        tests,
        files,
        students,
        settings,
    })
}

/// The suite's build is not run for a command of the flags that needs nothing of a student's folder.
fn build(flag: Option<Template>, common: &Layer, candidate: &Candidate, checks_itself: bool) -> Build {
    let is_needed = match (candidate.command(), common.usual.command()) {
        (Some(given), _) => given.names_submission(),
        (None, Some(usual)) => !(checks_itself && usual.mentions("{executable}")),
        (None, None) => !checks_itself,
    };
    let of_suite = common.commands.build.clone().filter(|_| is_needed && flag.is_none());
    let is_plain_make = |command: &Template| {
        let words: Vec<&str> = command.parts().map(|(word, _)| word).collect();
        words[0] == "make" && !words.iter().any(|word| word.starts_with("-f") || word.starts_with("-C"))
    };
    Build {
        needs_makefile: of_suite.as_ref().is_some_and(is_plain_make),
        command: flag.or(of_suite),
        time: common.build_time(),
        memory: common.rules().limits.memory,
    }
}
