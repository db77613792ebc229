//! Runs a program with a shadow beside every cell, to stop at what the machine itself lets pass.
//!
//! Its two engines wrap the two interpreters, and learn what cells are for from the meanings' hints.

mod engine;
mod frames;
mod heap;
mod marked;
mod shadow;
mod swift;

use std::sync::Arc;

use engine::Watched;
pub use shadow::Shadow;

use crate::engines::{Careful, Completed, Effects, NO_POSITION};
use crate::machine::{Meaning, Switches};
use crate::state::{Refusal, State};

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
    /// By address, with the address that follows. One that faults is left to a step.
    instructions: Vec<(M::Instruction, u32)>,
    targets: Vec<u32>,
    shadow: Shadow,
}

impl<M: Meaning> Sanitized<M> {
    pub fn new(machine: Arc<M>, switches: Switches, watch: Watch) -> Self {
        let mut instructions = vec![(M::FAULTING, 0); machine.layout().code.end as usize];
        for address in machine.addresses().into_iter().filter(|&address| !machine.has_aside(address)) {
            instructions[address as usize] = machine.fetch(address, switches);
        }
        let allowed = machine.layout().targets();
        let targets = (0..allowed.end)
            .map(|target| if target < allowed.start { NO_POSITION } else { target })
            .collect();
        Sanitized { shadow: Shadow::new(machine.layout(), watch), machine, switches, instructions, targets }
    }
}

impl<M: Meaning> Sanitizer for Sanitized<M> {
    fn sprint(&mut self, state: &mut State, steps: u64) {
        self.shadow.prepare(state);
        swift::sprint::<M>(&self.instructions, &self.targets, state, &mut self.shadow, steps);
    }

    fn step(&mut self, state: &mut State, effects: &mut Effects) -> Result<Completed, Refusal> {
        self.shadow.prepare(state);
        let (instruction, next) = self.machine.fetch(state.address, self.switches);
        let careful = Careful::new(&*self.machine, state, effects, next);
        let mut engine = Watched::new(careful, &mut self.shadow);
        M::execute(&mut engine, &instruction)?;
        Ok(engine.complete())
    }

    fn shadow(&mut self) -> &mut Shadow {
        &mut self.shadow
    }
}
