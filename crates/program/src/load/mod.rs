//! From a file's bytes to a program: recognising the machine or the language, then loading or compiling.

mod map;
mod neighbours;
mod recognise;
mod repair;

use std::sync::Arc;

pub use map::NamedBytes;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Source;
use pilha_base::text::{self, CodePage};
use recognise::{choose, language_of, recognise, surely_for};

use crate::family::{Choice, Family, Loaded, Request};
use crate::language::SourceLanguage;
use crate::preset::Preset;
use crate::program::Program;
use crate::registry::Registry;

pub const LARGEST_FILE: usize = 16 << 20;

/// What people hand in instead of plain text, by its first bytes.
const DOCUMENTS: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "ZIP (xlsx, docx, ods)"),
    (b"\xD0\xCF\x11\xE0", "Office (xls, doc)"),
    (b"%PDF-", "PDF"),
    (b"{\\rtf", "RTF"),
    (b"\xFF\xFE\0\0", "UTF-32"),
    (b"\0\0\xFE\xFF", "UTF-32"),
];

#[derive(Clone, Copy, Default)]
pub struct LoadOptions<'a> {
    pub machine: Option<Choice>,
    /// The file's extension, which only breaks ties.
    pub extension: Option<&'a str>,
    pub building: bool,
    pub course_limits: bool,
    /// Refuses the constructs that it lacks, in the source language that it is of.
    pub preset: Option<Preset>,
}

impl LoadOptions<'_> {
    fn first_code_page(&self) -> CodePage {
        self.machine.map_or(CodePage::Western, |choice| choice.family.code_page())
    }
}

/// A program if the file holds one, and all that was noticed either way.
#[derive(Default)]
pub struct Loading {
    pub program: Option<Arc<Program>>,
    pub diagnostics: Vec<Diagnostic>,
    /// The text that the diagnostics' spans point into.
    pub source: Option<Arc<Source>>,
    pub choice: Option<Choice>,
    /// Present if the text is source.
    pub language: Option<&'static dyn SourceLanguage>,
}

impl Loading {
    pub fn refused(diagnostic: Diagnostic, choice: Option<Choice>) -> Self {
        Loading { diagnostics: vec![diagnostic], choice, ..Loading::default() }
    }
}

impl Registry {
    pub fn load(&self, bytes: &[u8], options: LoadOptions<'_>) -> Loading {
        if let Some(choice) = options.machine.filter(|choice| !self.has(choice.family)) {
            return Registry::only(choice.family).load(bytes, options);
        }
        let refuse = |diagnostic| Loading::refused(diagnostic, options.machine);
        if bytes.len() > LARGEST_FILE {
            return refuse(Diagnostic::error(Code::FileTooLarge).with("limit", LARGEST_FILE >> 20));
        }
        if let Some(&family) = self.families.iter().find(|family| family.is_object(bytes)) {
            if let Some(other) = options.machine.filter(|choice| choice.family.name() != family.name()) {
                return refuse(
                    Diagnostic::error(Code::WrongMachine)
                        .with("actual", family.name())
                        .with("chosen", other.family.name()),
                );
            }
            return finish(family, options, None, |request, findings| {
                family.load_object(bytes, request, findings)
            });
        }
        if let Some((_, format)) = DOCUMENTS.iter().find(|(magic, _)| bytes.starts_with(magic)) {
            return refuse(
                Diagnostic::error(Code::NotAProgram).saying("not-plain-text").with("format", *format),
            );
        }
        match text::decode(bytes, options.first_code_page()) {
            Ok(text) if text.trim().is_empty() => refuse(Diagnostic::error(Code::EmptyProgram)),
            Ok(text) => neighbours::load_or_name(self, text, options, |text| {
                repair::load_repairing(self, bytes, text, options)
            }),
            Err(binary) => refuse(not_a_program(bytes, &binary)),
        }
    }
}

fn load_text(registry: &Registry, bytes: &[u8], mut text: String, options: LoadOptions<'_>) -> Loading {
    let refuse = |diagnostic| Loading::refused(diagnostic, options.machine);
    let machine = match choose(registry, &text, options.machine) {
        Ok(machine) => machine,
        Err(unknown) => return refuse(*unknown),
    };
    let language = language_of(registry, &text, options.extension, machine);
    if let Some((language, chosen)) = language.zip(machine)
        && language.family().name() != chosen.family.name()
    {
        let mistake = Diagnostic::error(Code::WrongMachine).saying("source-wrong-machine");
        let mistake = mistake.with("language", language.name()).with("actual", language.family().name());
        return refuse(mistake.with("chosen", chosen.family.name()));
    }
    if let Some(chosen) = machine.filter(|choice| language.is_none() && !choice.family.fits_as_a_whole())
        && let Some(sure) = surely_for(registry, &text)
    {
        let mistake = Diagnostic::error(Code::WrongMachine).saying("looks-like-other-machine");
        return refuse(mistake.with("actual", sure.name()).with("chosen", chosen.family.name()));
    }
    let known = language.map(|language| language.family()).or(machine.map(|choice| choice.family));
    let Some(family) = known.or_else(|| recognise(registry, &text, options.extension)) else {
        let names: Vec<_> = registry.families.iter().map(|family| family.name()).collect();
        return refuse(Diagnostic::error(Code::UnknownFormat).with("names", names.join(", ")));
    };
    if family.code_page() != options.first_code_page() {
        text = text::decode(bytes, family.code_page()).unwrap_or(text);
    }
    let source = Arc::new(Source::new(text));
    let mut loading =
        finish(family, LoadOptions { machine, ..options }, Some(source.clone()), |request, findings| {
            match language {
                Some(language) => language.compile(source.text(), request, findings),
                None => family.load_text(source.text(), request, findings),
            }
        });
    if loading.program.is_none()
        && language.is_none()
        && let Some(likelier) = recognise(registry, source.text(), options.extension)
            .filter(|other| other.name() != family.name())
        && let Some(last) = loading.diagnostics.last_mut()
    {
        last.notes.push(
            Message::new("looks-like-other-machine")
                .with("actual", likelier.name())
                .with("chosen", family.name()),
        );
    }
    Loading { language, ..loading }
}

fn finish(
    family: &'static dyn Family,
    options: LoadOptions<'_>,
    source: Option<Arc<Source>>,
    loader: impl FnOnce(Request, &mut Findings) -> Option<Loaded>,
) -> Loading {
    let dialect = options.machine.and_then(|choice| choice.dialect);
    let request = Request {
        named: options.machine.is_some(),
        dialect,
        building: options.building,
        course_limits: options.course_limits,
        preset: options.preset,
    };
    let mut findings = Findings::default();
    let loaded = loader(request, &mut findings);
    if !findings.has_errors() && loaded.as_ref().is_some_and(|loaded| loaded.machine.layout().code.is_empty())
    {
        findings.add(Diagnostic::error(Code::EmptyProgram));
    }
    let choice = Choice { family, dialect: loaded.as_ref().map_or(dialect, |loaded| loaded.dialect) };
    let program = loaded
        .filter(|_| !findings.has_errors())
        .map(|loaded| Arc::new(Program::new(family, source.clone(), loaded)));
    Loading { program, diagnostics: findings.into_list(), source, choice: Some(choice), language: None }
}

fn not_a_program(bytes: &[u8], binary: &text::NotText) -> Diagnostic {
    let start: Vec<_> = bytes.iter().take(4).map(|byte| format!("{byte:02X}")).collect();
    Diagnostic::error(Code::NotAProgram)
        .with("start", start.join(" "))
        .with("line", binary.line)
        .with("byte", format!("{:02X}", binary.byte))
}
