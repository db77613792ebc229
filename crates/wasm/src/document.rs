//! The file in the editor, loaded.

use std::path::Path;
use std::sync::Arc;

use pilha_base::diagnostic::Diagnostic;
use pilha_base::source::{Source, Span};
use pilha_base::text;
use pilha_base::text::CodePage;
use pilha_program::{Choice, LoadOptions, Loading, Program};
use pilha_report::{Subject, Words, explain};
use serde::Serialize;

use crate::REGISTRY;

#[derive(Default)]
pub struct Document {
    name: String,
    /// The user's choice.
    machine: Option<Choice>,
    pub loading: Loading,
    /// What `check` found in a program that loads.
    pub findings: Vec<Diagnostic>,
    /// The editor shows an object file as assembly. This is that text, loaded, which places each address in it.
    pub disassembly: Option<Loading>,
}

#[derive(Serialize)]
pub struct Help {
    form: String,
    effect: &'static str,
    text: String,
}

/// The file that the course's own VM loads.
#[derive(Serialize)]
pub struct Built {
    name: String,
    bytes: Vec<u8>,
    warnings: Vec<String>,
}

impl Document {
    pub fn new(name: String, machine: Option<&str>, bytes: &[u8]) -> Self {
        Document::load(name, machine.map(|name| REGISTRY.choice(name)).transpose(), bytes)
    }

    /// A program for the machine that a description defines. The editor does not show that text, so a mistake in it is
    /// given with its line.
    pub fn described(name: String, description: &str, machine: Option<&str>, bytes: &[u8]) -> Self {
        let dialect = machine.and_then(|machine| Some(machine.split_once(':')?.1));
        let choice = pilha_describe::Description::choice_in(description.as_bytes(), "FILE.machine", dialect);
        Document::load(name, choice.map(Some), bytes)
    }

    fn load(name: String, machine: Result<Option<Choice>, Box<Diagnostic>>, bytes: &[u8]) -> Self {
        let (machine, loading) = match machine {
            Ok(machine) => (machine, REGISTRY.load(bytes, LoadOptions { machine, ..options(&name) })),
            Err(unknown) => (None, Loading::refused(*unknown, None)),
        };
        let program = loading.program.as_deref();
        let object = program.filter(|program| program.info().source.is_none());
        Document {
            findings: program.map(Program::check).unwrap_or_default(),
            disassembly: object.map(|program| {
                REGISTRY.load(
                    program.assembly().as_bytes(),
                    LoadOptions { machine: Some(program.choice()), ..LoadOptions::default() },
                )
            }),
            name,
            machine,
            loading,
        }
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.name, &self.loading)
    }

    /// The loading whose text is in the editor.
    pub fn shown(&self) -> &Loading {
        self.disassembly.as_ref().unwrap_or(&self.loading)
    }

    pub fn text(&self) -> Option<&Source> {
        self.shown().source.as_deref()
    }

    pub fn program(&self) -> Option<&Arc<Program>> {
        self.loading.program.as_ref()
    }

    pub fn span_at(&self, address: u32) -> Option<Span> {
        self.shown().program.as_ref()?.info().span_at(address)
    }

    pub fn line_at(&self, address: u32) -> Option<usize> {
        Some(self.text()?.line_of(self.span_at(address)?.start))
    }

    pub fn help(&self, address: u32, words: &Words) -> Option<Help> {
        let (machine, choice) = (self.program()?.machine(), self.loading.choice?);
        let row = machine.layout().code.contains(&address).then(|| machine.row(address))?;
        let described = explain::named(row.text.split_whitespace().next()?, choice)?;
        let entry = choice.family.help_entry(&described);
        let sentences =
            std::iter::once(words.about(choice, &entry)).chain(words.about_dialects(choice, &entry));
        Some(Help { form: described.form, effect: row.effect, text: sentences.collect::<Vec<_>>().join(" ") })
    }

    pub fn build(&self, words: &Words) -> Option<Built> {
        let program = self.program()?;
        let stem = Path::new(&self.name).file_stem().and_then(|stem| stem.to_str()).unwrap_or("program");
        // Some guesses matter only to the file that is written.
        let building = LoadOptions { machine: self.machine, building: true, ..options(&self.name) };
        let noticed = program
            .info()
            .source
            .iter()
            .flat_map(|text| REGISTRY.load(text.text().as_bytes(), building).diagnostics);
        let news = noticed.filter(|diagnostic| !self.loading.diagnostics.contains(diagnostic));
        let parts =
            news.flat_map(|own| [Some(words.say(&own.message)), words.part(&own.message, Some("help"))]);
        Some(Built {
            name: format!("{stem}.{}", program.family.extensions()[0]),
            bytes: program.machine().object(),
            warnings: parts.flatten().collect(),
        })
    }
}

fn options(name: &str) -> LoadOptions<'_> {
    let extension = Path::new(name).extension().and_then(|extension| extension.to_str());
    LoadOptions { extension, ..LoadOptions::default() }
}

/// A file's text as the loaders read it, in its own machine's code page. A binary file has none.
pub fn decode(name: &str, bytes: &[u8]) -> Option<String> {
    if bytes.len() > pilha_program::LARGEST_FILE
        || REGISTRY.families.iter().any(|family| family.is_object(bytes))
    {
        return None;
    }
    match REGISTRY.load(bytes, options(name)).source {
        Some(source) => Some(source.text().to_owned()),
        None => text::decode(bytes, CodePage::Western).ok(),
    }
}
