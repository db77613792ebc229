//! How `check` grows with a program, and what the sanitizer costs. `docs/performance.md` has the figures.

use std::fs;
use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

use pilha_analysis::sanitizer::Mode;
use pilha_exec::run::Settings;
use pilha_languages::registry;
use pilha_program::{LoadOptions, Program};

use crate::stopwatch::Stopwatch;
use crate::{Failure, heading, workloads};

/// A slice is short enough to be timed without the process losing its core.
const SLICE_STEPS: u64 = 100_000;
const SLICES: usize = 100;

fn program(machine: &str, bytes: &[u8]) -> Option<Arc<Program>> {
    registry()
        .load(bytes, LoadOptions { machine: registry().choice(machine).ok(), ..LoadOptions::default() })
        .program
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

pub fn check(runs: usize) {
    heading("`check`, µs per instruction", &["10,000", "100,000"].map(str::to_owned));
    for machine in pilha_testgen::MACHINES {
        let cell = |size| {
            let text = pilha_testgen::translate(&workloads::large(machine, size, 1), machine)?;
            // The µJVM's jumps do not reach across the larger program.
            let program = program(machine, text.as_bytes())?;
            let times = (0..runs).map(|_| seconds(|| _ = black_box(program.check())));
            Some(format!(
                "{:.1}",
                times.fold(f64::INFINITY, f64::min) * 1e6 / program.machine().addresses().len() as f64
            ))
        };
        println!(
            "| `{machine}` | {} |",
            [10_000, 100_000].map(|size| cell(size).unwrap_or("-".to_owned())).join(" | ")
        );
    }
}

/// The seconds for a step, with each slice at its least. `None` if the sanitizer stops the program.
fn pace(program: &Arc<Program>, mode: Option<Mode>, runs: usize) -> Option<f64> {
    let (mut least, mut steps) = ([f64::INFINITY; SLICES], 0);
    for _ in 0..runs {
        let mut run = match mode {
            Some(mode) => program.start_sanitized(Settings::default(), mode),
            None => program.start(Settings::default()),
        };
        for slice in &mut least {
            *slice = slice.min(seconds(|| _ = run.interpret(SLICE_STEPS)));
            run.take_output();
        }
        if run.ending().is_some_and(|ending| ending.diagnostic.is_some()) {
            return None;
        }
        steps = run.state().steps;
    }
    Some(least.iter().sum::<f64>() / steps as f64)
}

pub fn sanitizer(stopwatch: &Stopwatch, runs: usize) -> Result<(), Failure> {
    heading("`--sanitize`", &["times the interpreter".to_owned()]);
    for machine in pilha_testgen::MACHINES {
        let mut cells = Vec::new();
        for workload in workloads::all(machine, stopwatch)?.into_iter().filter(|workload| workload.is_classic)
        {
            let program =
                program(machine, &fs::read(&workload.program)?).ok_or("a workload does not load")?;
            let paces = pace(&program, Some(Mode::Report), runs).zip(pace(&program, None, runs));
            let ratio =
                paces.map_or("stops".to_owned(), |(sanitized, plain)| format!("{:.1}", sanitized / plain));
            cells.push(format!("{} {ratio}", workload.name));
        }
        println!("| `{machine}` | {} |", cells.join(", "));
    }
    Ok(())
}
