//! The program under the adapter, and the file or listing that the editor shows for it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_debug::Session;
use pilha_isa::machine::Switches;
use pilha_report::{Style, Words, render};
use serde::Deserialize;
use serde_json::{Value, json};

use super::moving::Course;
use super::variables::Container;
use super::wire::Outbox;
use crate::open::{Opened, Purpose, open_quietly};
use crate::{arguments, debug};

/// The `sourceReference` of an object file's listing.
const LISTING: i64 = 1;

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Launch {
    pub program: PathBuf,
    machine: Option<String>,
    cwd: Option<PathBuf>,
    input: Option<String>,
    #[serde(default)]
    ask_for_input: bool,
    #[serde(default)]
    stop_on_entry: bool,
    #[serde(default)]
    stop_at_end: bool,
    #[serde(default)]
    no_debug: bool,
}

impl Launch {
    pub fn of(program: PathBuf) -> Self {
        Launch { program, ..Launch::default() }
    }
}

#[derive(Clone, Default, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "camelCase")]
pub struct Source {
    name: Option<String>,
    pub path: Option<PathBuf>,
    source_reference: Option<i64>,
}

impl Source {
    /// nvim-dap sends no `sourceReference`, but has it in a path of the form `dap-src://SESSION/REFERENCE/`.
    fn reference(&self) -> Option<i64> {
        let in_path =
            || self.path.as_ref()?.to_str()?.strip_prefix("dap-src://")?.split('/').nth(1)?.parse().ok();
        self.source_reference.filter(|&reference| reference > 0).or_else(in_path)
    }

    pub fn is_same(&self, other: &Source) -> bool {
        match (&self.path, &other.path) {
            (Some(own), Some(other)) => is_same_file(own, other),
            _ => self.source_reference == other.source_reference,
        }
    }
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    first == second
        || first.canonicalize().is_ok_and(|first| second.canonicalize().is_ok_and(|second| first == second))
}

pub struct Debuggee {
    pub session: Session,
    pub course: Course,
    /// What each `variablesReference` stands for, until the next move.
    pub containers: Vec<Container>,
    /// The editor asked to run without debugging.
    pub never_stops: bool,
    /// An editor closes its console when the program exits, and the run can then no longer be asked about.
    pub stops_at_end: bool,
    /// The file that the editor shows: the program, or the source that its map names.
    path: PathBuf,
    opened: Opened,
}

impl Debuggee {
    pub fn launch(launch: Launch, outbox: &mut Outbox, words: &Words) -> Result<Debuggee, Message> {
        let folder = launch.cwd.unwrap_or_default();
        let path = folder.join(&launch.program);
        // Standard input is the protocol's, and a pipe or a device could block the adapter for ever.
        let path =
            std::path::absolute(&path).ok().filter(|path| path.is_file() || path.is_dir() || !path.exists());
        let path = path.ok_or_else(|| {
            Message::new("dap-not-a-file").with("path", launch.program.display().to_string())
        })?;
        let machine = launch.machine.filter(|name| !name.is_empty()).map(|name| {
            OsString::from_iter(["--machine=".into(), crate::descriptions::rooted(&name, &folder)])
        });
        let line = ["pilha".into(), "debug".into(), path.clone().into_os_string()].into_iter().chain(machine);
        let flags = arguments::command(None).try_get_matches_from(line).unwrap_or_default();
        let (settings, opened) =
            open_quietly(&path, flags.subcommand_matches("debug").unwrap_or(&flags), Purpose::Run);
        for file in settings.iter().chain([&opened]) {
            for diagnostic in &file.loading.diagnostics {
                outbox.output("stderr", &render(diagnostic, file.subject(), words, Style::Plain));
            }
        }
        let Some(mut session) = debug::session(&opened, Switches::default()) else {
            let error =
                opened.loading.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error);
            return Err(error.map_or(Message::new("dap-not-launched"), |error| error.message.clone()));
        };
        let input = launch.input.unwrap_or_default();
        session.feed_input(input.as_bytes());
        if !launch.ask_for_input {
            session.close_input();
        } else if !input.is_empty() && !input.ends_with('\n') {
            session.feed_input(b"\n");
        }
        let path =
            opened.mapped_source.as_ref().and_then(|own| std::path::absolute(own).ok()).unwrap_or(path);
        let course = Course::new(launch.stop_on_entry && !launch.no_debug);
        Ok(Debuggee {
            session,
            course,
            containers: Vec::new(),
            never_stops: launch.no_debug,
            stops_at_end: launch.stop_at_end && !launch.no_debug,
            path,
            opened,
        })
    }

    pub fn rendered(&self, diagnostic: &Diagnostic, words: &Words) -> String {
        render(diagnostic, self.opened.subject(), words, Style::Plain)
    }

    pub fn why(&self, frame: usize, place: &str, words: &Words) -> Result<String, Message> {
        debug::why::why(&self.session, frame, place, self.opened.subject(), words)
    }

    fn listing_name(&self) -> Option<String> {
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        self.session.info().source.is_none().then(|| format!("{name}.lst"))
    }

    pub fn source(&self) -> Value {
        match self.listing_name() {
            Some(name) => json!({ "name": name, "sourceReference": LISTING }),
            None => {
                json!({ "name": self.path.file_name().map(|name| name.to_string_lossy()), "path": self.path.to_string_lossy() })
            }
        }
    }

    pub fn is_shown_by(&self, source: &Source) -> bool {
        let is_listing = |name: String| source.reference() == Some(LISTING) || source.name == Some(name);
        self.listing_name().is_some_and(is_listing)
            || source.path.as_ref().is_some_and(|path| is_same_file(path, &self.path))
    }
}
