//! The native-code engine.

use pilha_core::run::{Pause, Run};

/// How a program is executed. Only the speed differs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Interprets, and compiles what turns hot.
    #[default]
    Auto,
    /// Only interprets.
    Interpreter,
    /// Compiles from the first step.
    Jit,
}

/// Drives one run on an engine.
pub struct Driver;

impl Driver {
    pub fn new(_engine: Engine) -> Self {
        Driver
    }

    pub fn resume(&mut self, run: &mut Run, budget: u64) -> Pause {
        run.interpret(budget)
    }
}
