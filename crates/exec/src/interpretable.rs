//! A machine joined to this crate's engines.

use pilha_isa::inspect::Inspect;
use pilha_isa::machine::Switches;
use pilha_isa::meaning::Meaning;
use pilha_isa::state::{Refusal, State};

use crate::decoded::Decoded;
use crate::fast::FastInterpreter;
use crate::recorder::{self, Recording};
use crate::reference::{self, Completed, Effects};

/// Every [`Meaning`] has it. Unlike that, it has no type parameters, so it can stand behind `dyn`.
pub trait Interpretable: Inspect {
    /// Runs the instruction at the state's address with every check, noting what it does.
    fn step(
        &self,
        state: &mut State,
        switches: Switches,
        effects: &mut Effects,
    ) -> Result<Completed, Refusal>;

    fn fast_interpreter(&self, switches: Switches) -> Box<dyn FastInterpreter>;

    /// Gives every path through the instruction at an address, as data.
    fn recordings(&self, switches: Switches) -> Box<dyn FnMut(u32) -> Recording + '_>;
}

impl<M: Meaning> Interpretable for M {
    fn step(
        &self,
        state: &mut State,
        switches: Switches,
        effects: &mut Effects,
    ) -> Result<Completed, Refusal> {
        reference::step(self, state, switches, effects)
    }

    fn fast_interpreter(&self, switches: Switches) -> Box<dyn FastInterpreter> {
        Box::new(Decoded::new(self, switches))
    }

    fn recordings(&self, switches: Switches) -> Box<dyn FnMut(u32) -> Recording + '_> {
        Box::new(recorder::recordings(self, switches))
    }
}
