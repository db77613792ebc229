//! Runs a program with a shadow beside every cell, to stop at what the machine itself lets pass.
//!
//! The engine wraps the careful interpreter, and learns what cells are for from the meanings' hints.

mod engine;
mod frames;
mod heap;
mod shadow;

use std::sync::Arc;

use engine::Watched;
pub use shadow::Shadow;

use crate::engines::{Careful, Completed, Effects};
use crate::machine::{Meaning, Switches};
use crate::state::{Refusal, State};

/// One instruction can mark a million cells, and the host must still get to look at its clock.
const MOST_WORK: usize = 1 << 16;

pub trait Sanitizer: Send {
    /// Completes up to `steps` ordinary instructions.
    fn sprint(&mut self, state: &mut State, steps: u64);

    /// Like the careful interpreter's step. A report is a fault.
    fn step(&mut self, state: &mut State, effects: &mut Effects) -> Result<Completed, Refusal>;

    fn shadow(&mut self) -> &mut Shadow;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Watch {
    /// Stop at the first report.
    Strictly,
    /// Only keep track of where values come from.
    Origins,
}

pub struct Sanitized<M: Meaning> {
    machine: Arc<M>,
    switches: Switches,
    /// By address, with the address that follows. `None` is left to a step.
    instructions: Vec<Option<(M::Instruction, u32)>>,
    shadow: Shadow,
}

impl<M: Meaning> Sanitized<M> {
    pub fn new(machine: Arc<M>, switches: Switches, watch: Watch) -> Self {
        let mut instructions = vec![None; machine.layout().code.end as usize];
        for address in machine.addresses().into_iter().filter(|&address| !machine.has_aside(address)) {
            instructions[address as usize] = Some(machine.fetch(address, switches));
        }
        Sanitized { shadow: Shadow::new(machine.layout(), watch), machine, switches, instructions }
    }
}

impl<M: Meaning> Sanitizer for Sanitized<M> {
    fn sprint(&mut self, state: &mut State, steps: u64) {
        self.shadow.prepare(state);
        let (machine, instructions) = (&*self.machine, &self.instructions[..]);
        let targets = machine.layout().targets();
        for _ in 0..steps {
            let Some(Some((instruction, next))) = instructions.get(state.address as usize) else { return };
            let careful = Careful::new(machine, targets.clone(), state, None, *next);
            let mut engine = Watched::new(careful, &mut self.shadow);
            // A halt changes no cell, so the step that ends the run can do it again.
            if M::execute(&mut engine, instruction).is_err() || engine.halts() {
                return;
            }
            engine.complete();
            if self.shadow.work > MOST_WORK {
                return;
            }
        }
    }

    fn step(&mut self, state: &mut State, effects: &mut Effects) -> Result<Completed, Refusal> {
        self.shadow.prepare(state);
        let (instruction, next) = self.machine.fetch(state.address, self.switches);
        let careful =
            Careful::new(&*self.machine, self.machine.layout().targets(), state, Some(effects), next);
        let mut engine = Watched::new(careful, &mut self.shadow);
        M::execute(&mut engine, &instruction)?;
        Ok(engine.complete())
    }

    fn shadow(&mut self) -> &mut Shadow {
        &mut self.shadow
    }
}
