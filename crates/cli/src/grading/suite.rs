//! Finds a suite's programs and gives each the rules of the nearest `pilha.toml`, as `run` would.

use std::collections::btree_map::{BTreeMap, Entry as Slot};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_grade::examiner::{Build, Examiner};
use pilha_grade::preparation::prepare;
use pilha_grade::suite::Test;
use pilha_grade::suite::files::{self, relative_name, split_extension};
use pilha_grade::{Trouble, visible};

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
}

struct Files<'a> {
    known: BTreeMap<PathBuf, (Opened, SuiteFile)>,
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
                let (opened, file) = read_settings_with(slot.key(), SuiteFile::parse);
                opened.show(self.console);
                slot.insert((opened, file.ok_or(Stop::Explained)?))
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
                let warning = Diagnostic::warning(Code::BadSuite)
                    .saying("suite-unknown-test")
                    .with("text", section.pattern.as_str());
                let stems = names.iter().map(|name| split_extension(name).0);
                self.console
                    .show(&warning.at(section.span).suggesting(&section.pattern, stems), opened.subject());
            }
        }
    }
}

/// Also gives the examiner its build step, whose limits the suite sets.
pub fn open(flags: &ArgMatches, examiner: &mut Examiner, console: &Console) -> Result<Suite, Stop> {
    let folder = settings::flag::<PathBuf>(flags, "suite").unwrap_or_default();
    let (given, mut warnings) = (Layer::of_flags(flags)?, Vec::new());
    let mut settings = Files { known: BTreeMap::new(), console };
    let mut names = Vec::new();
    let rules_for = |program: &Path| {
        let nearest = settings.nearest(program)?;
        let (layer, name) = nearest.map(|(file, name)| (file.layer_for(&name), name)).unwrap_or_default();
        names.push(name);
        Ok::<_, Stop>((layer.ignored != Some(true)).then(|| given.over(layer).rules()))
    };
    let entries = files::find(&folder, rules_for, &mut warnings)?;
    let common = given.over(
        settings
            .nearest(&folder.join("pilha.toml"))?
            .map(|(file, _)| file.common.clone())
            .unwrap_or_default(),
    );
    settings.warn_of_unused_sections(&folder, &names);
    let (time, memory) = (common.build_time(), common.rules().limits.memory);
    examiner.build = template(flags, "build")?.map(|command| Build { command, time, memory });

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
    let whole = folder.canonicalize().map_err(Trouble::reading(&folder))?;
    Ok(Suite { title: visible::name(whole.file_name().unwrap_or_default()), folder, tests, files })
}
