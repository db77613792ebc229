//! The report that scripts read. Its fields are promised: add to them, never change one.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::Diagnostic;
use pilha_exec::run::Run;
use pilha_program::{Choice, MainVariable};
use serde::{Serialize, Serializer};

use crate::place::Subject;
use crate::terminal::{help, notes};
use crate::words::Words;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    machine: Option<&'static str>,
    dialect: Option<&'static str>,
    outcome: &'static str,
    fault: Option<&'static str>,
    address: Option<u32>,
    steps: u64,
    stack: Stack<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    variables: Option<Vec<Variable<'a>>>,
    diagnostics: Vec<Entry>,
}

#[derive(Serialize)]
struct Variable<'a> {
    offset: u32,
    name: Option<&'a str>,
    value: Cell,
}

#[derive(Serialize)]
struct Entry {
    severity: &'static str,
    code: &'static str,
    address: Option<u32>,
    line: Option<usize>,
    column: Option<usize>,
    source_line: Option<usize>,
    message: String,
    notes: Vec<String>,
    help: Option<String>,
    related: Vec<Related>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
}

/// Another place that is part of a diagnostic's story.
#[derive(Serialize)]
struct Related {
    address: Option<u32>,
    line: Option<usize>,
    source_line: Option<usize>,
    message: String,
}

impl Entry {
    fn new(diagnostic: &Diagnostic, subject: Subject<'_>, words: &Words) -> Self {
        let (line, column) = subject.position(diagnostic).unzip();
        let in_text = diagnostic.related.iter().map(|(span, message)| Related {
            address: None,
            line: subject.source.map(|source| source.line_of(span.start)),
            source_line: subject.source.filter(|_| subject.is_compiled()).map(|own| own.line_of(span.start)),
            message: words.say(message),
        });
        let in_code = diagnostic.involved.iter().map(|(address, message)| Related {
            address: Some(*address),
            line: subject.line_at(*address),
            source_line: subject.source_line_at(*address),
            message: words.say(message),
        });
        Entry {
            severity: diagnostic.severity.name(),
            code: diagnostic.code.name(),
            address: diagnostic.address,
            line,
            column,
            source_line: subject.source_line(diagnostic),
            message: words.say(&diagnostic.message),
            notes: notes(diagnostic, words),
            help: help(diagnostic, subject, words),
            related: in_text.chain(in_code).collect(),
            file: None,
        }
    }
}

#[derive(Serialize)]
struct Findings {
    version: u32,
    diagnostics: Vec<Entry>,
}

/// What `check` prints for all its files.
pub fn findings<'a>(found: impl Iterator<Item = (&'a Diagnostic, Subject<'a>)>, words: &Words) -> String {
    let entry = |(diagnostic, subject): (&Diagnostic, Subject<'_>)| Entry {
        file: Some(subject.name.to_owned()),
        ..Entry::new(diagnostic, subject, words)
    };
    line(&Findings { version: 1, diagnostics: found.map(entry).collect() })
}

/// One line of JSON with no control character in it. JSON allows those from U+007F raw, but terminals obey them.
pub(crate) fn line(value: &impl Serialize) -> String {
    // Serialising fails only for a map with keys that are no strings, and there is none.
    let json = serde_json::to_string(value).unwrap_or_default();
    let mut line = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        if character.is_control() {
            line += &format!("\\u{:04x}", u32::from(character));
        } else {
            line.push(character);
        }
    }
    line + "\n"
}

struct Stack<'a>(Option<&'a Run>);

impl Serialize for Stack<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.into_iter().flat_map(Run::stack).map(Cell))
    }
}

struct Cell(Datum);

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Datum::Integer(integer) => serializer.serialize_i32(integer),
            Datum::Float(float, _) if float.is_finite() => serializer.serialize_f32(float),
            Datum::Double(double, _) if double.fract() == 0.0 && double.abs() < 1e15 => {
                serializer.serialize_i64(double as i64)
            }
            Datum::Double(double, _) if double.is_finite() => serializer.serialize_f64(double),
            Datum::Boolean(truth) => serializer.serialize_bool(truth),
            // JSON has no number for an infinity or NaN.
            Datum::Text(_) | Datum::Float(..) | Datum::Double(..) => serializer.collect_str(&self.0),
        }
    }
}

/// The report of a run that has ended, or with no run, of an invalid program.
pub fn report(
    choice: Option<Choice>,
    run: Option<&Run>,
    diagnostics: &[Diagnostic],
    subject: Subject<'_>,
    words: &Words,
) -> String {
    let outcome = run.and_then(Run::ending).map(|ending| ending.outcome);
    let variables = subject.program.zip(run).and_then(|(program, run)| program.main_variables(run));
    let variable = |MainVariable { offset, name, value }| Variable { offset, name, value: Cell(value) };
    let report = Report {
        version: 1,
        machine: choice.map(|choice| choice.family.name()),
        dialect: choice.and_then(|choice| choice.dialect),
        outcome: outcome.map_or("invalid", |outcome| outcome.name()),
        fault: outcome.and_then(|outcome| outcome.fault_code()).map(|code| code.name()),
        address: run.map(|run| run.state().address),
        steps: run.map_or(0, |run| run.state().steps),
        stack: Stack(run),
        variables: variables.map(|variables| variables.into_iter().map(variable).collect()),
        diagnostics: diagnostics.iter().map(|diagnostic| Entry::new(diagnostic, subject, words)).collect(),
    };
    line(&report)
}
