//! The file in the editor and those beside it, loaded.

use std::path::Path;
use std::sync::Arc;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::source::{Source, Span};
use pilha_describe::Description;
use pilha_exec::run::Settings;
use pilha_isa::machine::Switches;
use pilha_program::{Choice, LoadOptions, Loading, NamedBytes, Preset, Program};
use pilha_report::{Subject, Words};
use serde::{Deserialize, Serialize};

use crate::{REGISTRY, wording};

/// A text file that goes with a program.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Attachment {
    pub name: String,
    pub text: String,
}

impl Attachment {
    fn bytes(&self) -> NamedBytes {
        NamedBytes { name: self.name.clone(), bytes: self.text.clone().into_bytes() }
    }
}

/// All that the user has said of a program.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
pub struct Setup {
    name: String,
    /// A `-m` value. With a description, it only picks a dialect.
    machine: Option<String>,
    print_stores: bool,
    pub sanitize: bool,
    preset: Option<String>,
    description: Option<Attachment>,
    /// What the program was compiled from.
    source: Option<Attachment>,
    map: Option<Attachment>,
}

pub struct LoadedFile {
    pub name: String,
    pub loading: Loading,
}

#[derive(Default)]
pub struct Document {
    pub name: String,
    /// The user's choices.
    pub machine: Option<Choice>,
    preset: Option<Preset>,
    pub settings: Settings,
    pub loading: Loading,
    /// What `check` found in a program that loads.
    pub findings: Vec<Diagnostic>,
    /// The editor shows an object file as assembly. This is that text, loaded, which places each address in it.
    pub disassembly: Option<Loading>,
    /// It may be in a language that only the student's compiler knows.
    pub source: Option<LoadedFile>,
    pub bad_description: Option<LoadedFile>,
}

/// The file that the course's own VM loads.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Built {
    name: String,
    bytes: Vec<u8>,
    warnings: Vec<String>,
}

impl Document {
    pub fn new(setup: &Setup, bytes: &[u8]) -> Self {
        let switches = Switches { print_stores: setup.print_stores };
        let mut document = Document {
            name: setup.name.clone(),
            settings: Settings { switches, ..Settings::default() },
            ..Document::default()
        };
        let mut description = None;
        if let Some(file) = &setup.description {
            let (read, loading) = Description::load(file.text.as_bytes());
            if read.is_none() {
                return Document {
                    bad_description: Some(LoadedFile { name: file.name.clone(), loading }),
                    ..document
                };
            }
            description = read;
        }
        match choices(setup, description) {
            Ok(chosen) => (document.machine, document.preset) = chosen,
            Err(unknown) => return Document { loading: Loading::refused(*unknown, None), ..document },
        }
        document.loading = REGISTRY.load(bytes, document.options());
        document.loading.attach_map(setup.map.as_ref().map(Attachment::bytes).as_ref(), |path| {
            let source = setup.source.as_ref().map(Attachment::bytes);
            source.ok_or_else(|| Message::new("playground-drop-source").with("text", path))
        });
        let program = document.loading.program.as_deref();
        document.findings = program.map(Program::check).unwrap_or_default();
        document.disassembly = program.filter(|program| program.info().source.is_none()).map(|program| {
            let options = LoadOptions { machine: Some(program.choice()), ..LoadOptions::default() };
            REGISTRY.load(program.assembly().as_bytes(), options)
        });
        document.source = setup.source.as_ref().map(|file| compile(file, program));
        document
    }

    fn options(&self) -> LoadOptions<'_> {
        LoadOptions { machine: self.machine, preset: self.preset, ..options(&self.name) }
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

    /// The source beside the code, if it is in a language that pilha compiles.
    pub fn compiled_source(&self) -> Option<&LoadedFile> {
        self.source.as_ref().filter(|file| file.loading.language.is_some())
    }

    pub fn span_at(&self, address: u32) -> Option<Span> {
        self.shown().program.as_ref()?.info().span_at(address)
    }

    pub fn line_at(&self, address: u32) -> Option<usize> {
        Some(self.text()?.line_of(self.span_at(address)?.start))
    }

    pub fn is_mapped(&self) -> bool {
        self.program().is_some_and(|program| program.mapped_info().is_some())
    }

    /// By the student's map.
    pub fn source_line_at(&self, address: u32) -> Option<usize> {
        self.is_mapped().then(|| self.subject().source_line_at(address))?
    }

    pub fn stem(&self) -> &str {
        Path::new(&self.name).file_stem().and_then(|stem| stem.to_str()).unwrap_or("program")
    }

    pub fn build(&self, words: &Words) -> Option<Built> {
        let program = self.program()?;
        // Some guesses matter only to the file that is written.
        let building = LoadOptions { building: true, ..self.options() };
        let noticed = program
            .info()
            .source
            .iter()
            .flat_map(|text| REGISTRY.load(text.text().as_bytes(), building).diagnostics);
        let news = noticed.filter(|diagnostic| !self.loading.diagnostics.contains(diagnostic));
        let parts = news.flat_map(|Diagnostic { message, .. }| {
            let help = words.part(&message, Some("help"));
            [
                Some(wording::say(&message, words)),
                help.map(|help| wording::reworded(help, &message, true, words)),
            ]
        });
        Some(Built {
            name: format!("{}.{}", self.stem(), program.family.extensions().first().unwrap_or(&"txt")),
            bytes: program.machine().object(),
            warnings: parts.flatten().filter(|part| !part.is_empty()).collect(),
        })
    }
}

fn choices(
    setup: &Setup,
    description: Option<&'static Description>,
) -> Result<(Option<Choice>, Option<Preset>), Box<Diagnostic>> {
    let named = setup.machine.as_deref();
    let machine = match description {
        Some(description) => Some(description.choice(named.and_then(|name| Some(name.split_once(':')?.1)))),
        None => named.map(|name| REGISTRY.choice(name)),
    };
    Ok((machine.transpose()?, setup.preset.as_deref().map(|name| REGISTRY.preset(name)).transpose()?))
}

/// For the code's dialect where the machine is the same, since a dialect decides what is printed.
fn compile(source: &Attachment, code: Option<&Program>) -> LoadedFile {
    let load =
        |machine| REGISTRY.load(source.text.as_bytes(), LoadOptions { machine, ..options(&source.name) });
    let in_dialect = code.map(|code| load(Some(code.choice())));
    let loading = in_dialect.filter(|own| own.program.is_some() && own.language.is_some());
    LoadedFile { name: source.name.clone(), loading: loading.unwrap_or_else(|| load(None)) }
}

pub fn options(name: &str) -> LoadOptions<'_> {
    let extension = Path::new(name).extension().and_then(|extension| extension.to_str());
    LoadOptions { extension, ..LoadOptions::default() }
}
