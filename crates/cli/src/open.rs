//! What every command does first: find the settings, read the file, load it and show what was found.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ArgMatches;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Source;
use pilha_base::text;
use pilha_base::text::CodePage;
use pilha_program::{LoadOptions, Loading};
use pilha_report::Subject;

use crate::console::Console;
use crate::settings::{self, Settings};
use crate::{REGISTRY, files, map_file};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Run,
    List,
    Build,
    Check,
}

/// A file with its diagnostics: the program, or the settings file if that was at fault.
#[derive(Default)]
pub struct Opened {
    pub name: String,
    pub loading: Loading,
    pub settings: Settings,
    /// The source that the program's map names.
    pub mapped_source: Option<PathBuf>,
}

impl Opened {
    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.name, &self.loading)
    }

    fn refused(diagnostic: Diagnostic) -> Opened {
        Opened { loading: Loading::refused(diagnostic, None), ..Opened::default() }
    }

    pub fn show(&self, console: &Console) {
        self.loading.diagnostics.iter().for_each(|diagnostic| console.show(diagnostic, self.subject()));
    }
}

pub fn program_path(flags: &ArgMatches) -> &Path {
    flags.get_one::<PathBuf>("file").map_or(Path::new("-"), PathBuf::as_path)
}

pub fn open(flags: &ArgMatches, purpose: Purpose, console: &Console) -> Opened {
    let (settings, opened) = open_quietly(program_path(flags), flags, purpose);
    settings.iter().chain([&opened]).for_each(|file| file.show(console));
    opened
}

/// The settings file, if there is a sound one, and the program or whatever was at fault.
pub fn open_quietly(path: &Path, flags: &ArgMatches, purpose: Purpose) -> (Option<Opened>, Opened) {
    let from_file = match settings::find(path).map(|path| read_settings(&path)) {
        Some((unsound, false)) => return (None, unsound),
        found => found.map(|(file, _)| file),
    };
    let opened = read_program(path, flags, purpose, from_file.as_ref().unwrap_or(&Opened::default()));
    (from_file, opened.unwrap_or_else(|mistake| Opened::refused(*mistake)))
}

fn read_settings(path: &Path) -> (Opened, bool) {
    let (opened, settings) = read_settings_with(path, |text, findings| {
        Settings::parse(text, path.parent().unwrap_or(path), findings)
    });
    (Opened { settings: settings.unwrap_or_default(), ..opened }, settings.is_some())
}

/// What `parse` makes of a settings file, unless it has errors.
pub fn read_settings_with<T>(
    path: &Path,
    parse: impl FnOnce(&str, &mut Findings) -> T,
) -> (Opened, Option<T>) {
    let decode = |bytes: Vec<u8>| {
        text::decode(&bytes, CodePage::Western).map_err(|_| Box::new(Diagnostic::error(Code::BadSettings)))
    };
    let mut findings = Findings::default();
    let mut typed = String::new();
    text::push_as_typed(&mut typed, &findings.keep(files::read(path).and_then(decode)).unwrap_or_default());
    let parsed = Some(parse(&typed, &mut findings)).filter(|_| !findings.has_errors());
    let loading = Loading {
        diagnostics: findings.into_list(),
        source: Some(Arc::new(Source::new(typed))),
        ..Loading::default()
    };
    (Opened { name: path.display().to_string(), loading, ..Opened::default() }, parsed)
}

fn read_program(
    path: &Path,
    flags: &ArgMatches,
    purpose: Purpose,
    from_file: &Opened,
) -> Result<Opened, Box<Diagnostic>> {
    let settings = from_file.settings.overridden_by(flags)?;
    let options = LoadOptions {
        machine: settings.machine,
        extension: path.extension().and_then(|extension| extension.to_str()),
        preset: settings.preset,
        building: purpose == Purpose::Build,
        course_limits: settings.course_limits && purpose == Purpose::Run,
    };
    let mut loading = REGISTRY.load(&files::read(path)?, options);
    if purpose == Purpose::List {
        // A listing reads the same in every dialect.
        loading.diagnostics.retain(|diagnostic| diagnostic.code != Code::DialectAssumed);
    }
    if purpose == Purpose::Check {
        // The checker reports each one that a path reaches.
        loading.diagnostics.retain(|diagnostic| diagnostic.code != Code::UnsetOperand);
    }
    let was_set_by_file = from_file.settings.machine.is_some() && !flags.contains_id("machine");
    if was_set_by_file
        && loading.program.is_none()
        && let Some(last) = loading.diagnostics.last_mut()
    {
        last.notes.push(Message::new("machine-set-by").with("path", from_file.name.as_str()));
    }
    let mapped_source = if purpose == Purpose::Build { None } else { map_file::attach(path, &mut loading) };
    let name =
        if files::is_standard_stream(path) { "<stdin>".to_owned() } else { path.display().to_string() };
    Ok(Opened { name, loading, settings, mapped_source })
}
