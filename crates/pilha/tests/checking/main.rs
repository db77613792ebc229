//! `check`, the sanitizer and the explanation of faults.

mod findings;
mod idioms;
mod mutation;
mod promises;
mod sanitizer;
mod states;

use std::sync::Arc;

use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::{Diagnostic, Severity};
use pilha_exec::run::{Outcome, Run, Settings};
use pilha_isa::state::Emitted;
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};
use pilha_report::{Language, Style, Subject, Words};

fn try_program(machine: &str, text: impl AsRef<[u8]>) -> Option<Arc<Program>> {
    registry()
        .load(
            text.as_ref(),
            LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() },
        )
        .program
}

/// A `|` separates lines.
fn program(machine: &str, lines: &str) -> Arc<Program> {
    try_program(machine, lines.replace('|', "\n")).unwrap_or_else(|| panic!("does not load: {lines}"))
}

fn warnings(program: &Program) -> Vec<Diagnostic> {
    let mut findings = program.check();
    findings.retain(|finding| finding.severity > Severity::Note);
    findings
}

/// The run at its end, and what it printed.
fn run(program: &Arc<Program>, mode: Option<Mode>, input: &str, max_steps: u64) -> (Run, Vec<u8>) {
    let settings = Settings { max_steps: Some(max_steps), ..Settings::default() };
    let mut run =
        mode.map_or_else(|| program.start(settings), |mode| program.start_sanitized(settings, mode));
    run.feed_input(input.as_bytes());
    run.close_input();
    let mut output = Vec::new();
    while run.ending().is_none() {
        run.interpret(u64::MAX);
        for emitted in run.take_output() {
            if let Emitted::Output(bytes) = emitted {
                output.extend(bytes);
            }
        }
    }
    (run, output)
}

fn outcome(run: &Run) -> Outcome {
    run.ending().unwrap().outcome
}

/// Diagnostics as in `warning code 7 (3 5)`, with the other addresses involved. Each is also worded
/// in every language, which fails if a message lacks a value.
fn summary(diagnostics: &[Diagnostic], program: &Program) -> String {
    thread_local!(static WORDS: [Words; 4] = Language::ALL.map(|language| Words::new(language, &registry())));
    let one = |diagnostic: &Diagnostic| {
        for source in [program.info().source.as_deref(), None] {
            let subject = Subject { name: "program", source, program: Some(program) };
            WORDS.with(|all| {
                all.iter()
                    .for_each(|words| _ = pilha_report::render(diagnostic, subject, words, Style::Plain))
            });
        }
        let involved: Vec<String> =
            diagnostic.involved.iter().map(|(address, _)| address.to_string()).collect();
        let (severity, address) = (diagnostic.severity.name(), diagnostic.address.unwrap_or_default());
        format!("{severity} {} {address} ({})", diagnostic.code, involved.join(" ")).replace(" ()", "")
    };
    diagnostics.iter().map(one).collect::<Vec<_>>().join(", ")
}

/// Each line of the table is `machine ¦ program ¦ expected`.
fn assert_table(table: &str, actual: impl Fn(&Arc<Program>) -> String) {
    let differs = |line: &str| {
        let [machine, lines, expected] = line.split('¦').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let actual = actual(&program(machine, lines));
        (actual != expected).then(|| format!("{}\n    gives {actual}\n", line.trim()))
    };
    let wrong: String = table.trim().lines().filter_map(differs).collect();
    assert!(wrong.is_empty(), "{wrong}");
}

/// A generated program that gives every variable a value before it is used.
fn sound_sketch(machine: &str, seed: u64) -> String {
    let mut features = pilha_testgen::features(machine);
    // A sketch keeps its reals in cells allocated for integers, which rightly gets a warning.
    features.reals &= machine != "typed";
    // Half of the frames end in a variable, and half in an array.
    features.arrays &= seed.is_multiple_of(2);
    let sketch = pilha_testgen::random(seed, features).replace("y = 1;", "y = 1; i0 = 0; i1 = 0;");
    let arrays = "d = 0; while (d < 12) { a[d] = d; b[d % 5] = d; d = d + 1; }";
    let start = format!(
        "i2, i3; {} {} g = 3; h = 5; d = 0; x = 2; y = 4; i0 = 0; i1 = 0; i2 = 0; i3 = 0;",
        if features.arrays { arrays } else { "" },
        if sketch.contains("float") { "r = 0.5f; s = 1.5f;" } else { "" }
    );
    pilha_testgen::translate(&sketch.replace("i2, i3;", &start), machine).unwrap()
}
