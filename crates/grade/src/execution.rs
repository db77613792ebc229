//! One of our own runs, with all its input given and all its output kept.

use std::sync::Arc;
use std::time::Instant;

use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_exec::run::{Limit, Outcome, Settings};
use pilha_isa::state::{Emitted, Notice};
use pilha_jit::{Driver, Engine};
use pilha_program::Program;

use crate::Trouble;
use crate::process::Supervisor;
use crate::rules::Limits;

/// The clock is read after this many steps.
const SLICE: u64 = 1 << 20;
const MOST_WARNINGS: usize = 3;

pub struct Execution {
    pub output: Vec<u8>,
    pub outcome: Outcome,
    /// Present unless the program finished.
    pub diagnosis: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

pub fn execute(
    program: &Arc<Program>,
    input: &str,
    limits: Limits,
    supervisor: &Supervisor,
) -> Result<Execution, Trouble> {
    let settings = Settings {
        max_steps: Some(limits.steps),
        max_output: Some(limits.output),
        sizes: limits.sizes,
        ..Settings::default()
    };
    let (mut run, mut driver) = (program.start(settings), Driver::new(Engine::Auto));
    run.feed_input(input.as_bytes());
    run.close_input();
    let (mut output, mut warnings, started) = (Vec::new(), Vec::new(), Instant::now());
    loop {
        supervisor.check_interruption()?;
        driver.resume_roughly(&mut run, SLICE);
        if started.elapsed() >= supervisor.stretched(limits.time) {
            let seconds = limits.time.as_secs_f64().to_string();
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
            return Ok(Execution {
                output,
                outcome: ending.outcome,
                diagnosis: ending.diagnostic.clone(),
                warnings,
            });
        }
    }
}
