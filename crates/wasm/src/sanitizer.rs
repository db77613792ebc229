//! The sanitizer, as a second run that follows the debugged one. It cannot go back, and need not: each step is
//! checked once, when the debugged run first gets past it.

use pilha_analysis::sanitizer::Mode;
use pilha_base::diagnostic::Diagnostic;
use pilha_debug::Session;
use pilha_exec::run::{Outcome, Pause, Run, Settings};
use pilha_program::Program;

use crate::keyboard::Given;

/// What the sanitizer says of the instruction that comes after so many steps.
pub struct Objection {
    pub step: u64,
    pub diagnostics: Vec<Diagnostic>,
}

pub struct Sanitizer {
    run: Run,
    /// How many bytes of the input it has.
    fed: usize,
    objection: Option<Objection>,
}

impl Sanitizer {
    pub fn new(program: &Program, settings: Settings) -> Self {
        Sanitizer { run: program.start_sanitized(settings, Mode::Report), fed: 0, objection: None }
    }

    pub fn objection(&self) -> Option<&Objection> {
        self.objection.as_ref()
    }

    /// Checks the steps that are new, and gives the step of the objection if this call finds it.
    pub fn catch_up(&mut self, program: &Program, session: &Session, input: &Given) -> Option<u64> {
        let run = &mut self.run;
        if run.ending().is_some() {
            return None;
        }
        run.feed_input(&input.bytes[std::mem::replace(&mut self.fed, input.bytes.len())..]);
        if input.is_complete {
            run.close_input();
        }
        // An instruction that faults is no step, and must be tried too.
        let own_ending = session.run().ending().map(|ending| ending.outcome);
        let goal = session.furthest() + u64::from(own_ending.is_some());
        while run.state().steps < goal {
            let pause = run.interpret(goal - run.state().steps);
            run.take_output();
            if matches!(pause, Pause::Ended | Pause::NeedsInput) {
                break;
            }
        }
        let (step, outcome) = (run.state().steps, run.ending()?.outcome);
        let is_shared = own_ending == Some(outcome) && step == session.run().state().steps;
        if outcome == Outcome::Finished || is_shared {
            return None;
        }
        self.objection = Some(Objection { step, diagnostics: program.explain_fault(run, None) });
        Some(step)
    }
}
