//! `why`, as the page asks it. A question takes as long as it takes: the page asks it of a worker that it can end.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Message, Severity};
use pilha_exec::run::{Pause, Settings};
use pilha_program::Program;
use pilha_report::{Subject, Words};
use pilha_why::output::{self, Compare};
use pilha_why::{Answer, DEFAULT_MAX_STEPS, Expected, Outcome, Question};
use serde::Serialize;

use crate::analysis::Place;
use crate::derivation::Derivation;
use crate::document::{Document, options};
use crate::problem::Problem;
use crate::replay::Replay;
use crate::wording;

/// As in `why`: an endless loop that prints must not fill the memory.
const MOST_OUTPUT: u64 = 16 << 20;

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

fn replay<'a>(document: &'a Document, input: &'a [u8], steps: u64) -> Option<Replay<'a>> {
    let settings = Settings { max_steps: Some(steps), max_output: Some(MOST_OUTPUT), ..document.settings };
    Some(Replay { program: document.program()?, settings, input })
}

/// Of the character that has so many after it, in the output up to a step.
pub fn derive(
    document: &Document,
    input: &[u8],
    step: u64,
    after: usize,
    words: &Words,
) -> Option<Derivation> {
    Derivation::of_character(after, replay(document, input, step)?, document, words)
}

impl Verdict {
    pub fn new(
        document: &Document,
        input: &[u8],
        expected: Option<&str>,
        ignores_blanks: bool,
        words: &Words,
    ) -> Option<Self> {
        let replay = replay(document, input, DEFAULT_MAX_STEPS)?;
        let source = document.compiled_source().and_then(|file| file.loading.program.as_deref());
        let answer = pilha_why::why(&Question {
            settings: replay.settings,
            input,
            expected: expected.map(|output| Expected { output, fault: None }),
            source,
            compare: ignores_blanks.then_some(&output::nonblank as Compare<'_>),
            ..Question::new(replay.program)
        });
        let mut notes = answer.notes.clone();
        notes.extend(no_cause(&answer));
        if let Some(file) = document.source.as_ref().filter(|_| source.is_none() && expected.is_none()) {
            notes.push(Message::new("playground-source-unused").with("text", file.name.as_str()));
        }
        if input.is_empty() && reads(replay) {
            notes.insert(0, Message::new("playground-no-input"));
        }
        // A repair says more than the place at which a step limit happened to stop the run.
        let faults = answer.ending.iter().filter(|ending| ending.code != Code::StepLimit);
        let faults = faults.map(|fault| Problem::new(fault, document, words));
        Some(Verdict {
            outcome: answer.outcome.name(),
            summary: wording::say(&answer.summary, words),
            problems: source_mistakes(document, words).chain(faults).collect(),
            parting: answer.parting.as_ref().map(|own| (own.source_line, words.say(&own.diagnostic.message))),
            suspects: answer
                .suspects
                .iter()
                .map(|own| Suspect::new(own, replay.program, document, words))
                .collect(),
            notes: notes.iter().map(|note| wording::say(note, words)).collect(),
            derivation: answer.derivation.as_ref().map(|own| Derivation::new(own, replay, document, words)),
        })
    }
}

fn no_cause(answer: &Answer) -> Option<Message> {
    let is_exhaustive = answer.trials > 0 && answer.unsearched == 0;
    let id = if is_exhaustive { "why-no-cause-tried" } else { "why-no-cause" };
    (answer.outcome == Outcome::Wrong && answer.suspects.is_empty())
        .then(|| Message::new(id).with("count", answer.trials))
}

/// A map shows a source in any language, so there a mistake may only mean that it is not ours.
fn source_mistakes(document: &Document, words: &Words) -> impl Iterator<Item = Problem> {
    document.compiled_source().filter(|_| !document.is_mapped()).into_iter().flat_map(|file| {
        let errors = file.loading.diagnostics.iter().filter(|own| own.severity == Severity::Error);
        errors.map(|own| Problem::elsewhere(own, Subject::new(&file.name, &file.loading), words))
    })
}

/// Whether the program soon asks for input.
fn reads(replay: Replay<'_>) -> bool {
    const SOON: u64 = 100_000;
    replay.program.start(replay.settings).interpret(SOON) == Pause::NeedsInput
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
