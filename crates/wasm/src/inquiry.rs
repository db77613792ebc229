//! `why`, as the page asks it. A question takes as long as it takes: the page asks it of a worker that it can end.

use pilha_base::diagnostic::{Message, Severity};
use pilha_exec::run::{Pause, Settings};
use pilha_program::Program;
use pilha_report::{Subject, Words};
use pilha_why::output::{self, Compare};
use pilha_why::{Expected, Question};
use serde::Serialize;

use crate::analysis::Place;
use crate::derivation::Derivation;
use crate::document::{Document, options};
use crate::problem::Problem;
use crate::wording;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Verdict {
    #[cfg_attr(test, ts(type = r#""right" | "wrong" | "unknown""#))]
    outcome: &'static str,
    summary: String,
    /// The mistakes of the source, or the fault that ended the run.
    problems: Vec<Problem>,
    /// The line at which the code first does something else than its source, and what.
    parting: Option<(usize, String)>,
    /// The likeliest first.
    suspects: Vec<Suspect>,
    notes: Vec<String>,
    derivation: Option<Derivation>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Suspect {
    place: Place,
    message: String,
    /// What it did, and the like.
    details: Vec<String>,
    /// The other instructions that the repair changes.
    others: Vec<Place>,
    repair: Option<Repair>,
}

/// The edit in short, and the program with it as a file.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Repair {
    text: String,
    name: String,
    bytes: Vec<u8>,
    machine: String,
}

/// Of the character that has so many after it, in the output up to a step.
pub fn derive(
    document: &Document,
    input: &[u8],
    step: u64,
    after: usize,
    words: &Words,
) -> Option<Derivation> {
    let settings = Settings { max_steps: Some(step), ..document.settings };
    let found = pilha_why::derive(document.program()?, settings, input, pilha_why::Place::FromEnd(after))?;
    Some(Derivation::new(&found, document, words))
}

impl Verdict {
    pub fn new(
        document: &Document,
        input: &[u8],
        expected: Option<&str>,
        ignores_blanks: bool,
        words: &Words,
    ) -> Option<Self> {
        let (program, settings) = (document.program()?, document.settings);
        let source = document.compiled_source().and_then(|file| file.loading.program.as_deref());
        let answer = pilha_why::why(&Question {
            settings,
            input,
            expected: expected.map(|output| Expected { output, fault: None }),
            source,
            compare: ignores_blanks.then_some(&output::nonblank as Compare<'_>),
            ..Question::new(program)
        });
        let mut notes = answer.notes.clone();
        notes.extend(answer.no_cause());
        if let Some(file) = document.source.as_ref().filter(|_| source.is_none() && expected.is_none()) {
            notes.push(Message::new("playground-source-unused").with("text", file.name.as_str()));
        }
        if input.is_empty() && reads(program, settings) {
            notes.insert(0, Message::new("playground-no-input"));
        }
        let faults = answer.faults().map(|fault| Problem::new(fault, document, words));
        Some(Verdict {
            outcome: answer.outcome.name(),
            summary: wording::say(&answer.summary, words),
            problems: source_mistakes(document, words).chain(faults).collect(),
            parting: answer.parting.as_ref().map(|own| (own.source_line, words.say(&own.diagnostic.message))),
            suspects: answer.suspects.iter().map(|own| Suspect::new(own, program, document, words)).collect(),
            notes: notes.iter().map(|note| wording::say(note, words)).collect(),
            derivation: answer.derivation.as_ref().map(|own| Derivation::new(own, document, words)),
        })
    }
}

/// A map shows a source in any language, so there a mistake may only mean that it is not ours.
fn source_mistakes(document: &Document, words: &Words) -> impl Iterator<Item = Problem> {
    document.compiled_source().filter(|_| !document.is_mapped()).into_iter().flat_map(|file| {
        let errors = file.loading.diagnostics.iter().filter(|own| own.severity == Severity::Error);
        errors.map(|own| Problem::elsewhere(own, Subject::new(&file.name, &file.loading), words))
    })
}

/// Whether the program soon asks for input.
fn reads(program: &Program, settings: Settings) -> bool {
    const SOON: u64 = 100_000;
    program.start(settings).interpret(SOON) == Pause::NeedsInput
}

impl Suspect {
    fn new(suspect: &pilha_why::Suspect, program: &Program, document: &Document, words: &Words) -> Self {
        let diagnostic = &suspect.diagnostic;
        let repair = suspect.repair.as_ref().map(|repair| {
            // The repair of a program in a source language is assembly.
            let extension = options(&document.name).extension.filter(|_| document.loading.language.is_none());
            let stem = document.stem();
            Repair {
                text: repair.text.clone(),
                name: format!("{stem}-{}.{}", words.plain("playground-repaired"), extension.unwrap_or("asm")),
                bytes: pilha_why::written_like(program, &repair.program),
                machine: program.machine_name(),
            }
        });
        Suspect {
            place: Place::of(suspect.address, document).or_source_line(suspect.source_line),
            message: wording::say(&suspect.message, words),
            details: diagnostic.notes.iter().map(|note| wording::say(note, words)).collect(),
            others: diagnostic.involved.iter().map(|&(address, _)| Place::of(address, document)).collect(),
            repair,
        }
    }
}
