//! Runs every program in the folders beside this file, on every engine, and holds it to the
//! expectations in its own comments. `README.md` describes those.

mod expectation;
mod faults_change_nothing;

use std::fs;
use std::path::{Path, PathBuf};

use expectation::{Case, Finding};
use pilha::{Diagnostic, Engine, Language, LoadOptions, Outcome, Program, Run, Severity, Status, Value};
use serde_json::json;

/// No program here needs more, so one that does is in an endless loop.
const MOST_STEPS: u64 = 20_000_000;

#[test]
fn ujvm() {
    check_folder("ujvm");
}

#[test]
fn typed() {
    check_folder("typed");
}

#[test]
fn cvm() {
    check_folder("cvm");
}

#[test]
fn pl0() {
    check_folder("pl0");
}

#[test]
fn microjava() {
    check_folder("microjava");
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn check_folder(machine: &str) {
    let mut failures = Vec::new();
    for path in files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs").join(machine)) {
        let text = fs::read_to_string(&path).unwrap();
        for case in expectation::cases(&text, machine) {
            for engine in [Engine::Interpreter, Engine::Jit, Engine::Auto] {
                let place = format!("{} `{}` on {engine:?}", path.display(), case.flags);
                failures.extend(check(&text, &case, engine).iter().map(|what| format!("{place}: {what}")));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

fn load(text: &str, machine: Option<&str>) -> Result<Program, pilha::LoadError> {
    let mut options = LoadOptions::default();
    options.machine = machine.map(str::to_owned);
    Program::load(text.as_bytes(), &options)
}

/// Every way in which the program's run differs from the case.
fn check(text: &str, case: &Case, engine: Engine) -> Vec<String> {
    let program = match load(text, case.machine.as_deref()) {
        Ok(program) => program,
        Err(refusal) => return Vec::from_iter(compare_findings(&case.findings, refusal.diagnostics())),
    };
    let mut options = case.options.clone();
    options.engine = engine;
    let mut run = Run::new(&program, &options);
    run.feed_input(case.input.as_bytes());
    run.close_input();
    let outcome = loop {
        match run.resume(MOST_STEPS) {
            Status::Ended(outcome) => break outcome,
            _ if run.steps() >= MOST_STEPS => return vec!["it never ends".to_owned()],
            _ => {}
        }
    };
    let fault = match outcome {
        Outcome::Fault(code) | Outcome::Limit(code) => Some(code),
        _ => None,
    };
    let (notes, diagnostics): (Vec<_>, Vec<_>) = [program.warnings(), run.take_diagnostics()]
        .concat()
        .into_iter()
        .partition(|diagnostic| diagnostic.severity() == Severity::Note);
    let notes: Vec<_> = notes.iter().map(|note| worded(note).message(Language::English)).collect();
    let stack: Vec<_> = run.stack().into_iter().map(as_json).collect();
    let recognised = load(text, None).map(|unnamed| unnamed.machine()).ok();
    let stays_put = !matches!(outcome, Outcome::Fault(_))
        || faults_change_nothing::holds(text, case, engine, run.steps());
    [
        compare("output", Some(&*case.output), &String::from_utf8_lossy(&run.take_output())),
        compare("fault", Some(case.fault.as_deref()), fault),
        compare("address", case.address, run.address()),
        compare("steps", case.steps, run.steps()),
        compare("stack", case.stack.as_ref(), &stack),
        compare("directives", Some(&case.shown), &notes),
        compare_findings(&case.findings, &diagnostics),
        compare("machine without -m", recognised, program.machine()),
        (!stays_put).then(|| "the instruction that faults changes the state".to_owned()),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn compare<T: PartialEq + std::fmt::Debug>(what: &str, expected: Option<T>, actual: T) -> Option<String> {
    expected
        .filter(|expected| *expected != actual)
        .map(|expected| format!("{what} is {actual:?}, not {expected:?}"))
}

fn compare_findings(expected: &[Finding], actual: &[Diagnostic]) -> Option<String> {
    let matches = |finding: &Finding, diagnostic: &Diagnostic| {
        (finding.severity, &*finding.code) == (diagnostic.severity(), diagnostic.code())
            && finding.line.is_none_or(|line| diagnostic.line() == Some(line))
    };
    let agree = expected.len() == actual.len()
        && expected.iter().all(|finding| actual.iter().any(|diagnostic| matches(finding, diagnostic)));
    let rendered: String =
        actual.iter().map(|diagnostic| worded(diagnostic).render(Language::English)).collect();
    (!agree).then(|| format!("expected {expected:?}, but got\n{rendered}"))
}

/// Checks that each language has words of its own for the diagnostic, with no value left out.
fn worded(diagnostic: &Diagnostic) -> &Diagnostic {
    for language in [Language::Portuguese, Language::Italian, Language::Czech] {
        let text = diagnostic.render(language);
        assert!(!text.contains("{$") && text != diagnostic.render(Language::English), "{text}");
    }
    diagnostic
}

/// A whole real is written without its fraction, as the `web` dialect's cells all are.
fn as_json(value: Value) -> serde_json::Value {
    match value {
        Value::Integer(integer) => json!(integer),
        Value::Real(real) if real.fract() == 0.0 => json!(real as i64),
        Value::Real(real) => json!(real),
        Value::Text(text) => json!(text),
        Value::Boolean(truth) => json!(truth),
        other => panic!("no expectation can spell {other:?}"),
    }
}
