//! One of our own runs, with all its input given and all its output kept.

use std::sync::Arc;
use std::time::Instant;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::{Limit, Outcome, Pause, Settings};
use pilha_isa::machine::Switches;
use pilha_isa::state::{Emitted, Notice};
use pilha_jit::{Driver, Engine};
use pilha_program::Program;

use crate::Trouble;
use crate::compare::Method;
use crate::process::Supervisor;
use crate::rules::Rules;

/// The clock is read after this many steps.
const SLICE: u64 = 1 << 20;
const MOST_WARNINGS: usize = 3;

pub struct Execution {
    /// Or the main block's variables, where those are compared.
    pub output: Vec<u8>,
    pub outcome: Outcome,
    /// Present unless the program finished.
    pub diagnosis: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

fn settings_for(&Rules { limits, print_stores, .. }: &Rules) -> Settings {
    Settings {
        max_steps: Some(limits.steps),
        max_output: Some(limits.output),
        sizes: limits.sizes,
        switches: Switches { print_stores },
    }
}

pub fn execute(
    program: &Arc<Program>,
    input: &str,
    rules: &Rules,
    supervisor: &Supervisor,
) -> Result<Execution, Trouble> {
    let (mut run, mut driver) = (program.start(settings_for(rules)), Driver::new(Engine::Auto));
    run.feed_input(input.as_bytes());
    run.close_input();
    let (mut output, mut warnings, started) = (Vec::new(), Vec::new(), Instant::now());
    loop {
        supervisor.check_interruption()?;
        driver.resume_roughly(&mut run, SLICE);
        if started.elapsed() >= supervisor.stretched(rules.limits.time) {
            let seconds = rules.limits.time.as_secs_f64().to_string();
            run.stop(Outcome::Limit(Limit::Time), Message::new("time-limit").with("seconds", seconds));
        }
        for emitted in run.take_output() {
            match emitted {
                Emitted::Output(bytes) => output.extend(bytes),
                Emitted::Notice(Notice::Diagnostic(warning)) if warnings.len() < MOST_WARNINGS => {
                    warnings.push(*warning)
                }
                Emitted::Notice(_) => {}
            }
        }
        if let Some(ending) = run.ending() {
            if rules.comparison.method == Method::Variables {
                let variables = program.main_variables(&run).unwrap_or_default();
                output =
                    variables.iter().map(|variable| format!("{variable}\n")).collect::<String>().into_bytes();
            }
            return Ok(Execution {
                output,
                outcome: ending.outcome,
                diagnosis: ending.diagnostic.clone(),
                warnings,
            });
        }
    }
}

/// What a program prints after its first fault on a VM that passes over each instruction that faults.
pub fn output_past_faults(program: &Program, input: &str, rules: &Rules) -> Vec<u8> {
    const MOST_FAULTS: usize = 64;
    const MOST_STEPS_PAST: u64 = 1 << 20;
    let settings = settings_for(rules);
    let (mut run, mut output, mut first_fault) = (program.start(settings), Vec::new(), None);
    run.feed_input(input.as_bytes());
    run.close_input();
    let mut faults = 0;
    while faults < MOST_FAULTS && first_fault.is_none_or(|step| run.state().steps - step < MOST_STEPS_PAST) {
        let pause = run.interpret(SLICE);
        for emitted in run.take_output() {
            if let (Emitted::Output(bytes), Some(_)) = (emitted, first_fault) {
                output.extend(bytes);
            }
        }
        if pause != Pause::Ended {
            continue;
        }
        let mut state = run.state().clone();
        let has_faulted = run.ending().is_some_and(|ending| matches!(ending.outcome, Outcome::Fault(_)));
        if !has_faulted || !program.machine().layout().code.contains(&state.address) {
            break;
        }
        first_fault.get_or_insert(state.steps);
        state.address = program.machine().row(state.address).next;
        run = program.start(settings);
        *run.state_mut() = state;
        faults += 1;
    }
    output
}
