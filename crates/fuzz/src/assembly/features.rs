//! The features of a run: each instruction, with the kinds of values that it read and wrote.

use std::collections::{HashMap, HashSet};

use pilha_base::datum::Datum;
use pilha_exec::reference::Touch;
use pilha_exec::run::{Outcome, Run};
use pilha_isa::space::Space;

use super::Grammar;
use crate::feature::{Feature, Features, classes};

/// Later turns of a loop add little, and would cost most of the time.
const WATCHED_VISITS: usize = 8;
/// The depths that count are the powers of two from this one up.
const LEAST_DEPTH: usize = 16;

pub fn of_run(mut run: Run, grammar: &Grammar) -> Features {
    let (mut features, mut written, mut deepest) = (Features::new(), HashSet::new(), 0);
    let mut visits = HashMap::<u32, usize>::new();
    while run.ending().is_none() {
        let address = run.state().address;
        // A step that is refused ends the run, or waits for its output to be taken.
        let _ = run.step();
        run.take_output();
        let visit = visits.entry(address).or_default();
        *visit += 1;
        if *visit <= WATCHED_VISITS {
            note_step(&run, &instruction(&run, address, grammar), &written, &mut features);
        }
        for access in &run.effects().accesses {
            if matches!(access.touch, Touch::Write { .. }) {
                written.insert((access.space, access.address));
            }
        }
        deepest = deepest.max(run.stack().len());
    }
    let mut depth = LEAST_DEPTH;
    while depth <= deepest {
        features.insert(Feature::new("", format!("depth {depth}")));
        depth *= 2;
    }
    if let Some(Outcome::Fault(code)) = run.ending().map(|ending| ending.outcome) {
        features.insert(Feature::new("", code.name()));
        features.insert(Feature::new(instruction(&run, run.state().address, grammar), code.name()));
    }
    features
}

fn has_faulted(run: &Run) -> bool {
    run.ending().is_some_and(|ending| ending.outcome != Outcome::Finished)
}

/// The name under which the last step counts.
fn instruction(run: &Run, address: u32, grammar: &Grammar) -> String {
    let text = run.machine().row(address).text;
    let mnemonic = text.split_whitespace().next().unwrap_or_default();
    let alike = grammar.values("fault-alike");
    if grammar.values("selectors").contains(&mnemonic) {
        text.to_string()
    } else if has_faulted(run) && alike.contains(&mnemonic) {
        alike.join(" ")
    } else {
        mnemonic.to_owned()
    }
}

fn note_step(run: &Run, name: &str, written: &HashSet<(Space, i32)>, features: &mut Features) {
    let classes_of = |cell: u64| match run.machine().datum(cell, run.state()) {
        Datum::Integer(number) => classes(number),
        other => vec![other.type_name()],
    };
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
    let ending = if has_faulted(run) { " and a fault" } else { "" };
    features.extend(details.into_iter().map(|detail| Feature::new(name, detail + ending)));
}
