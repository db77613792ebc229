//! The answer of `why`, for a terminal or as JSON.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message, Severity};
use pilha_why::{Answer, Derivation, Moment, Outcome, Part, Suspect};
use serde::Serialize;

use crate::place::Subject;
use crate::terminal::{Style, render};
use crate::words::{Words, harmless};

/// The answer about `code`. `source` is the file that the question's source came from.
pub fn answer(
    answer: &Answer,
    code: Subject<'_>,
    source: Subject<'_>,
    words: &Words,
    style: Style,
) -> String {
    let mut blocks = Vec::new();
    if answer.outcome == Outcome::Wrong {
        let summary = Diagnostic::new(Severity::Error, Code::WrongResult, answer.summary.clone());
        blocks.push(render(&summary, Subject::default(), words, style));
    } else {
        blocks.push(words.say(&answer.summary) + "\n");
    }
    blocks.extend(answer.faults().map(|fault| render(fault, code, words, style)));
    blocks.extend(findings(answer, code, source, words, style));
    blocks.join("\n")
}

/// The paragraphs that follow what went wrong.
pub fn findings(
    answer: &Answer,
    code: Subject<'_>,
    source: Subject<'_>,
    words: &Words,
    style: Style,
) -> Vec<String> {
    let mut blocks = Vec::new();
    blocks.extend(answer.parting.iter().map(|parting| render(&parting.diagnostic, source, words, style)));
    match answer.suspects.split_first() {
        Some((first, others)) => {
            blocks.push(render(&first.diagnostic, code, words, style));
            let lines: String =
                others.iter().map(|other| format!("  - {}\n", words.say(&other.message))).collect();
            blocks.extend(
                (!others.is_empty()).then(|| format!("{}\n{lines}", words.plain("why-other-suspects"))),
            );
        }
        None => blocks.extend(answer.no_cause().map(|message| words.say(&message) + "\n")),
    }
    blocks.extend(answer.derivation.iter().map(|own| derivation(own, code, words)));
    blocks.extend(answer.notes.iter().map(|note| words.say(note) + "\n"));
    blocks
}

/// A tree with a line for each part, and then the decisions.
pub fn derivation(derivation: &Derivation, code: Subject<'_>, words: &Words) -> String {
    let in_source = |made: Option<Moment>| match made.and_then(|made| code.source_line_at(made.address)) {
        Some(line) => format!("{}: ", words.say(&Message::new("causes-source-line").with("line", line))),
        None => String::new(),
    };
    let calculations: Vec<String> = derivation
        .parts
        .iter()
        .map(|part| {
            let equals = if part.expression.is_empty() { "" } else { " = " };
            harmless(&format!("{}{}{equals}{}", "  ".repeat(part.depth), part.value, part.expression))
        })
        .collect();
    let width = calculations.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    let mut text = words.say(&derivation.title) + if calculations.is_empty() { ".\n" } else { ":\n" };
    for (calculation, part) in calculations.iter().zip(&derivation.parts) {
        text += &format!("  {calculation:width$}   {}{}\n", in_source(part.made), origin(part, words));
    }
    if !derivation.decisions.is_empty() {
        text += &(words.plain("why-decisions") + "\n");
        text.extend(derivation.decisions.iter().map(|decision| {
            format!("  {}{}\n", in_source(Some(decision.made)), words.say(&decision.message))
        }));
    }
    text
}

/// Where a part's value came from, in one phrase.
pub fn origin(part: &Part, words: &Words) -> String {
    part.origin.iter().map(|message| words.say(message)).collect::<Vec<_>>().join(", ")
}

/// A suspect as scripts read it. Its fields are promised.
#[derive(Clone, Debug, Serialize)]
pub struct SuspectEntry {
    pub address: u32,
    pub line: Option<usize>,
    pub source_line: Option<usize>,
    pub message: String,
    pub repair: Option<String>,
    pub kind: &'static str,
}

impl SuspectEntry {
    pub fn new(suspect: &Suspect, code: Subject<'_>, words: &Words) -> Self {
        SuspectEntry {
            address: suspect.address,
            line: code.line_at(suspect.address),
            source_line: code.source_line_at(suspect.address).or(suspect.source_line),
            message: words.say(&suspect.message),
            repair: suspect.repair.as_ref().map(|repair| repair.text.clone()),
            kind: suspect.cause.kind.name(),
        }
    }
}

#[derive(Serialize)]
struct Report {
    version: u32,
    outcome: &'static str,
    message: String,
    suspects: Vec<SuspectEntry>,
    parting: Option<PartingEntry>,
    derivation: Vec<PartEntry>,
    notes: Vec<String>,
    trials: u64,
    unsearched: usize,
}

#[derive(Serialize)]
struct PartingEntry {
    source_line: usize,
    message: String,
}

#[derive(Serialize)]
struct PartEntry {
    depth: usize,
    value: String,
    expression: Option<String>,
    address: Option<u32>,
    message: String,
}

pub fn json(answer: &Answer, code: Subject<'_>, words: &Words) -> String {
    let parts = answer.derivation.iter().flat_map(|derivation| &derivation.parts).map(|part| PartEntry {
        depth: part.depth,
        value: part.value.clone(),
        expression: Some(part.expression.clone()).filter(|expression| !expression.is_empty()),
        address: part.made.map(|made| made.address),
        message: origin(part, words),
    });
    let report = Report {
        version: 1,
        outcome: answer.outcome.name(),
        message: words.say(&answer.summary),
        suspects: answer.suspects.iter().map(|suspect| SuspectEntry::new(suspect, code, words)).collect(),
        parting: answer.parting.as_ref().map(|parting| PartingEntry {
            source_line: parting.source_line,
            message: words.say(&parting.diagnostic.message),
        }),
        derivation: parts.collect(),
        notes: answer.notes.iter().map(|note| words.say(note)).collect(),
        trials: answer.trials,
        unsearched: answer.unsearched,
    };
    crate::json::line(&report)
}
