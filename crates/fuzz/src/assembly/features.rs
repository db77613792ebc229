//! The features of a run: each instruction, with the kinds of values that it read and wrote.

use std::collections::HashSet;

use pilha_base::datum::Datum;
use pilha_exec::reference::Touch;
use pilha_exec::run::{Outcome, Run};
use pilha_isa::space::Space;

use crate::feature::{Feature, Features, classes};

/// A longer run only repeats its loops, so of the rest only the stack's depth and the fault count.
const WATCHED_STEPS: u64 = 1000;
const STEPS_BETWEEN_LOOKS: u64 = 256;
/// The depths that count are the powers of two from this one up.
const LEAST_DEPTH: usize = 16;

/// The instructions in `selectors` are really several, of which the last operand picks one.
pub fn of_run(mut run: Run, selectors: &[&str]) -> Features {
    let (mut features, mut written, mut deepest) = (Features::new(), HashSet::new(), 0);
    while run.ending().is_none() {
        if run.state().steps < WATCHED_STEPS {
            let name = instruction(&run, selectors);
            // A step that is refused ends the run, or waits for its output to be taken.
            let _ = run.step();
            note_step(&run, &name, &mut written, &mut features);
        } else {
            run.interpret(STEPS_BETWEEN_LOOKS);
        }
        run.take_output();
        deepest = deepest.max(run.stack().len());
    }
    let mut depth = LEAST_DEPTH;
    while depth <= deepest {
        features.insert(Feature::new("", format!("depth {depth}")));
        depth *= 2;
    }
    if let Some(Outcome::Fault(code)) = run.ending().map(|ending| ending.outcome) {
        features.insert(Feature::new("", code.name()));
        features.insert(Feature::new(instruction(&run, selectors), code.name()));
    }
    features
}

/// The name of the one that is next, or that has faulted.
fn instruction(run: &Run, selectors: &[&str]) -> String {
    let text = run.machine().row(run.state().address).text;
    let mnemonic = text.split_whitespace().next().unwrap_or_default();
    if selectors.contains(&mnemonic) { text.to_string() } else { mnemonic.to_owned() }
}

fn note_step(run: &Run, name: &str, written: &mut HashSet<(Space, i32)>, features: &mut Features) {
    let classes_of = |cell: u64| match run.machine().datum(cell, run.state()) {
        Datum::Integer(number) => classes(number),
        other => vec![other.type_name()],
    };
    let has_faulted = run.ending().is_some_and(|ending| ending.outcome != Outcome::Finished);
    let (mut details, mut operands) = (vec![String::new()], Vec::new());
    let mut values = Vec::new();
    for access in run.effects().accesses.iter().filter(|access| access.space != Space::Marks) {
        let cell = (access.space, access.address);
        match access.touch {
            Touch::Read(value) => {
                if !written.contains(&cell) {
                    features.insert(Feature::new("", format!("unset {:?}", access.space)));
                }
                let own = classes_of(value);
                details.extend(own.iter().map(|class| format!("operand {} {class}", operands.len())));
                operands.push(own[0]);
                values.push(value);
            }
            Touch::Write { new, .. } => {
                written.insert(cell);
                features.extend(classes_of(new).iter().map(|class| Feature::result(name, class)));
            }
            Touch::Reach => {}
        }
        if access.space == Space::Globals {
            features.insert(Feature::new("", format!("global {}", access.address)));
        }
    }
    details.push(format!("operands {operands:?}"));
    if matches!(values[..], [left, right] if left == right) {
        details.push("equal operands".to_owned());
    }
    // To miss a fault and to get a result wrong are two bugs, even with the same kinds of operands.
    let ending = if has_faulted { " and a fault" } else { "" };
    features.extend(details.into_iter().map(|detail| Feature::new(name, detail + ending)));
}
