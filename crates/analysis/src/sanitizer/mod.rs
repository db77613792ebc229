//! Runs a program with a shadow beside every cell, to stop at what the machine itself lets pass.
//!
//! The full path wraps the reference interpreter, and the fast path the fast one. They learn what cells are for
//! from the meanings' hints and the frame model.

mod fast_path;
mod frames;
mod full_path;
mod heap;
mod marked;
mod shadow;

use std::sync::Arc;

use full_path::FullPath;
use pilha_base::diagnostic::Diagnostic;
use pilha_exec::decoded::Decoded;
use pilha_exec::reference::{Completed, Effects, Reference};
use pilha_exec::run::Monitor;
use pilha_isa::fault::out_of_memory;
use pilha_isa::machine::Switches;
use pilha_isa::meaning::Meaning;
use pilha_isa::space::Cell;
use pilha_isa::state::{Refusal, State};
use shadow::Shadow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Stop at the first report.
    Report,
    /// Only keep track of where values come from.
    TrackOrigins,
}

/// A machine joined to the sanitizer. Every [`Meaning`] has it.
pub trait Sanitizable {
    fn sanitizer(self: Arc<Self>, switches: Switches, mode: Mode) -> Box<dyn Monitor>;
}

impl<M: Meaning> Sanitizable for M {
    fn sanitizer(self: Arc<Self>, switches: Switches, mode: Mode) -> Box<dyn Monitor> {
        let (code, shadow) = (Decoded::new(&*self, switches), Shadow::new(self.layout(), mode));
        Box::new(Sanitizer { machine: self, switches, code, shadow })
    }
}

struct Sanitizer<M: Meaning> {
    machine: Arc<M>,
    switches: Switches,
    code: Decoded<M>,
    shadow: Shadow,
}

impl<M: Meaning> Monitor for Sanitizer<M> {
    fn run_fast(&mut self, state: &mut State, steps: u64) -> usize {
        if self.shadow.prepare(state).is_ok() {
            fast_path::run(&self.code, state, &mut self.shadow, steps);
        }
        std::mem::take(&mut self.shadow.work)
    }

    fn step(&mut self, state: &mut State, effects: &mut Effects) -> Result<Completed, Refusal> {
        if let Err(space) = self.shadow.prepare(state) {
            return Err(
                out_of_memory(self.machine.layout().space(space), state.memory(space).cells.len()).into()
            );
        }
        let (instruction, next) = self.machine.fetch(state.address, self.switches);
        let reference = Reference::new(&*self.machine, state, effects, next);
        let mut engine = FullPath::new(reference, &mut self.shadow);
        M::execute(&mut engine, &instruction)?;
        Ok(engine.complete())
    }

    fn blame(&mut self, fault: &mut Diagnostic) {
        self.shadow.blame(fault);
    }

    fn final_report(&self) -> Option<Diagnostic> {
        self.shadow.leaks()
    }

    fn holds_reference(&self, cell: Cell) -> bool {
        self.shadow.holds_reference(cell.space, cell.address)
    }
}
