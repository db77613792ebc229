//! The debug session, against fresh runs and against a plain record of every step.

mod looking;
mod moves;
#[path = "../engines/programs.rs"]
mod programs;
mod walks;

use std::sync::Arc;

use fastrand::Rng;
use pilha_debug::{Move, Progress, Session, Stop};
use pilha_exec::run::Settings;
use pilha_jit::{Tuning, accelerator};
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};

fn program(machine: Option<&str>, bytes: &[u8]) -> Option<Arc<Program>> {
    let machine = machine.map(|name| registry().choice(name).unwrap());
    registry().load(bytes, LoadOptions { machine, ..LoadOptions::default() }).program
}

fn session(text: &str) -> Session {
    program(None, text.as_bytes()).unwrap().debug(Settings::default())
}

/// With an accelerator that starts much sooner than the page's.
fn accelerated(mut session: Session) -> Session {
    let tuning = Tuning {
        warm_up: 300,
        warm_up_per_address: 0,
        interval: 500,
        profiling_steps: 500,
        steps_per_node: 0,
        ..Tuning::PAGE
    };
    session.accelerate(accelerator(tuning));
    session
}

/// A sound program, a damaged one or random instructions, by the seed.
fn random_program(machine: &str, seed: u64) -> Option<Arc<Program>> {
    let kin = match machine {
        "pl0:refint-2017" => "pl0:refint",
        "pl0:wirth" => "pl0:pascal0",
        _ => machine,
    };
    let mut chance = Rng::with_seed(seed);
    let sketch =
        || pilha_testgen::translate(&pilha_testgen::random(seed, pilha_testgen::features(kin)), kin).unwrap();
    let text = match seed % 3 {
        0 => sketch().into_bytes(),
        1 => programs::damage(kin, &sketch(), &mut chance),
        _ => programs::soup(kin, &mut chance).into_bytes(),
    };
    if machine != "pl0:wirth" {
        return program(Some(machine), &text);
    }
    let known = ["LIT", "OPR", "LOD", "STO", "CAL", "RET", "INT", "JMP", "JMC", ":"];
    let text = String::from_utf8(text).unwrap();
    let lines =
        text.lines().map(|line| if known.iter().any(|word| line.contains(word)) { line } else { "STO 0 3" });
    program(Some(machine), lines.collect::<Vec<_>>().join("\n").as_bytes())
}

/// Makes a move whose input has all been given.
fn go(session: &mut Session, wanted: Move) -> Stop {
    session.start(wanted);
    loop {
        match session.resume(50_000) {
            Progress::Moving => {}
            Progress::NeedsInput => session.close_input(),
            Progress::Stopped(stop) => return stop,
        }
    }
}
