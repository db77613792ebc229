//! From a file's bytes to a program: recognising the machine or the language, then loading or compiling.

mod repair;

use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Findings, Message};
use crate::languages::{self, SourceLanguage};
use crate::machine::{Family, Loaded, Request};
use crate::machines::FAMILIES;
use crate::program::Program;
use crate::text::{self, CodePage, Source};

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

/// A `-m` value.
#[derive(Clone, Copy)]
pub struct Choice {
    pub family: &'static Family,
    pub dialect: Option<&'static str>,
}

impl Choice {
    pub fn parse(text: &str) -> Result<Choice, Box<Diagnostic>> {
        let lower = text.trim().to_lowercase();
        let (name, dialect) =
            lower.split_once(':').map_or((&*lower, None), |(name, dialect)| (name, Some(dialect)));
        let family = FAMILIES.iter().find(|family| family.name == name);
        let choice = family.and_then(|&family| match dialect {
            None => Some(Choice { family, dialect: None }),
            Some(dialect) => {
                let known = family.dialects.iter().find(|&&known| known == dialect)?;
                Some(Choice { family, dialect: Some(known) })
            }
        });
        choice.ok_or_else(|| {
            let names = Choice::names();
            let unknown =
                Diagnostic::error("unknown-machine").with("text", text).with("names", names.join(", "));
            Box::new(unknown.suggesting(&lower, names.iter().map(String::as_str)))
        })
    }

    /// Every value that [`Choice::parse`] accepts.
    pub fn names() -> Vec<String> {
        let of_family = |family: &&'static Family| {
            let name = family.name;
            std::iter::once(name.to_owned())
                .chain(family.dialects.iter().map(move |dialect| format!("{name}:{dialect}")))
        };
        FAMILIES.iter().flat_map(of_family).collect()
    }
}

#[derive(Clone, Copy, Default)]
pub struct LoadOptions<'a> {
    pub machine: Option<Choice>,
    /// The file's extension, which only breaks ties.
    pub extension: Option<&'a str>,
    pub building: bool,
    pub course_limits: bool,
}

impl LoadOptions<'_> {
    fn first_code_page(&self) -> CodePage {
        self.machine.map_or(CodePage::Western, |choice| choice.family.code_page)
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
    pub language: Option<&'static SourceLanguage>,
}

impl Loading {
    pub fn refused(diagnostic: Diagnostic, choice: Option<Choice>) -> Self {
        Loading { diagnostics: vec![diagnostic], choice, ..Loading::default() }
    }
}

pub fn load(bytes: &[u8], options: LoadOptions<'_>) -> Loading {
    let refuse = |diagnostic| Loading::refused(diagnostic, options.machine);
    if bytes.len() > LARGEST_FILE {
        return refuse(Diagnostic::error("file-too-large").with("limit", LARGEST_FILE >> 20));
    }
    for &family in FAMILIES {
        let Some(format) = family.binary.as_ref().filter(|format| (format.recognises)(bytes)) else {
            continue;
        };
        if let Some(other) = options.machine.filter(|choice| choice.family.name != family.name) {
            return refuse(
                Diagnostic::error("wrong-machine")
                    .with("actual", family.name)
                    .with("chosen", other.family.name),
            );
        }
        return finish(family, options, None, |request, findings| (format.load)(bytes, request, findings));
    }
    if let Some((_, format)) = DOCUMENTS.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return refuse(Diagnostic::error("not-a-program").saying("not-plain-text").with("format", *format));
    }
    match text::decode(bytes, options.first_code_page()) {
        Ok(text) if text.trim().is_empty() => refuse(Diagnostic::error("empty-program")),
        Ok(text) => repair::load_repairing(bytes, text, options),
        Err(binary) => refuse(not_a_program(bytes, &binary)),
    }
}

fn load_text(bytes: &[u8], mut text: String, options: LoadOptions<'_>) -> Loading {
    let refuse = |diagnostic| Loading::refused(diagnostic, options.machine);
    let machine = match choose(&text, options.machine) {
        Ok(machine) => machine,
        Err(unknown) => return refuse(*unknown),
    };
    let language = language_of(&text, options.extension, machine);
    if let Some((language, chosen)) = language.zip(machine)
        && language.family.name != chosen.family.name
    {
        let mistake = Diagnostic::error("wrong-machine").saying("source-wrong-machine");
        let mistake = mistake.with("language", language.name()).with("actual", language.family.name);
        return refuse(mistake.with("chosen", chosen.family.name));
    }
    let known = language.map(|language| language.family).or(machine.map(|choice| choice.family));
    let Some(family) = known.or_else(|| recognise(&text, options.extension)) else {
        return refuse(Diagnostic::error("unknown-format").with("names", family_names()));
    };
    if family.code_page != options.first_code_page() {
        text = text::decode(bytes, family.code_page).unwrap_or(text);
    }
    let source = Arc::new(Source::new(text));
    let mut loading =
        finish(family, LoadOptions { machine, ..options }, Some(source.clone()), |request, findings| {
            language.map_or(family.load_text, |language| language.compile)(source.text(), request, findings)
        });
    if loading.program.is_none()
        && language.is_none()
        && let Some(likelier) =
            recognise(source.text(), options.extension).filter(|other| other.name != family.name)
        && let Some(last) = loading.diagnostics.last_mut()
    {
        last.notes.push(
            Message::new("looks-like-other-machine")
                .with("actual", likelier.name)
                .with("chosen", family.name),
        );
    }
    Loading { language, ..loading }
}

fn finish(
    family: &'static Family,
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
    };
    let mut findings = Findings::default();
    let loaded = loader(request, &mut findings);
    if !findings.has_errors() && loaded.as_ref().is_some_and(|loaded| loaded.machine.layout().code.is_empty())
    {
        findings.add(Diagnostic::error("empty-program"));
    }
    let choice = Choice { family, dialect: loaded.as_ref().map_or(dialect, |loaded| loaded.dialect) };
    let program = loaded
        .filter(|_| !findings.has_errors())
        .map(|loaded| Arc::new(Program { family, source: source.clone(), loaded }));
    Loading { program, diagnostics: findings.into_list(), source, choice: Some(choice), language: None }
}

fn family_names() -> String {
    FAMILIES.iter().map(|family| family.name).collect::<Vec<_>>().join(", ")
}

fn not_a_program(bytes: &[u8], binary: &text::NotText) -> Diagnostic {
    let start: Vec<_> = bytes.iter().take(4).map(|byte| format!("{byte:02X}")).collect();
    Diagnostic::error("not-a-program")
        .with("start", start.join(" "))
        .with("line", binary.line)
        .with("byte", format!("{:02X}", binary.byte))
}

/// The user's choice, completed by a first line such as `; pilha: pl0:web`.
fn choose(text: &str, given: Option<Choice>) -> Result<Option<Choice>, Box<Diagnostic>> {
    let first_line = text.trim_start().lines().next().unwrap_or_default();
    let comment = first_line.trim_start_matches([';', '#', '/', '*']);
    let named = comment.trim_start().strip_prefix("pilha:").filter(|_| comment.len() < first_line.len());
    let Some(name) = named.and_then(|rest| rest.split([' ', '\t', '*']).find(|word| !word.is_empty())) else {
        return Ok(given);
    };
    let in_file = Choice::parse(name);
    Ok(Some(match (given, in_file) {
        (None, in_file) => in_file?,
        (Some(Choice { family, dialect: None }), Ok(in_file)) if family.name == in_file.family.name => {
            in_file
        }
        (Some(given), _) => given,
    }))
}

/// The language of a text that is source. Its opening decides, or else its words, if no machine reads it.
fn language_of(
    text: &str,
    extension: Option<&str>,
    machine: Option<Choice>,
) -> Option<&'static SourceLanguage> {
    let is_allowed =
        |language: &&SourceLanguage| machine.is_none_or(|choice| choice.family.name == language.family.name);
    languages::by_opening(text, extension).or_else(|| {
        let likeliest = languages::by_vocabulary(text, extension).filter(is_allowed);
        likeliest.filter(|_| recognise(text, extension).is_none())
    })
}

/// The machine that can read the most lines, if those are a fair share of the text.
fn recognise(text: &str, extension: Option<&str>) -> Option<&'static Family> {
    // The longer sample is for a text that opens with a long comment.
    const SAMPLE_BYTES: [usize; 2] = [16 << 10, 1 << 20];
    let best_for = |sample: &str| {
        let scored = FAMILIES.iter().rev().filter_map(|&family| {
            let lines = (family.fits)(sample);
            let fitting = lines.iter().filter(|&&fits| fits).count();
            let hinted = extension
                .is_some_and(|given| family.extensions.iter().any(|own| own.eq_ignore_ascii_case(given)));
            (fitting > 0 && fitting * 3 >= lines.len()).then_some(((fitting, hinted), family))
        });
        scored.max_by_key(|&(score, _)| score).map(|(_, family)| family)
    };
    let text = text.trim_start();
    let [short, long] = SAMPLE_BYTES.map(|bytes| &text[..text.floor_char_boundary(bytes)]);
    best_for(short).or_else(|| (short.len() < long.len()).then(|| best_for(long))?)
}
