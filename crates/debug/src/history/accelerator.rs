//! A faster engine for the stretches of a run at which the debugger need not look.

use pilha_exec::run::{Pause, Run};
use pilha_isa::state::State;

use super::History;
use crate::journal::Journal;

/// The flag of an address at which the accelerator wants to take over.
const ENTRY: u8 = 8;

/// It must leave every cell as the interpreters would, and tell the journal of each write. It need not count calls.
pub trait Accelerator: Send {
    /// Completes from none to `most` steps, by itself or through the interpreters.
    fn advance(&mut self, interpreters: &mut Interpreters<'_>, most: u64) -> Result<(), Pause>;
}

/// The debugger's own ways to make steps, which keep the journal.
pub struct Interpreters<'a>(pub(super) &'a mut History);

impl Interpreters<'_> {
    pub fn run(&mut self) -> &mut Run {
        &mut self.0.run
    }

    pub fn state_and_journal(&mut self) -> (&mut State, &mut Journal) {
        (self.0.run.state_mut(), &mut self.0.conditions.journal)
    }

    /// Completes up to `steps` ordinary instructions, and stops at an entry. Returns how many.
    pub fn run_fast(&mut self, steps: u64) -> u64 {
        self.0.conditions.always |= ENTRY;
        let made = self.0.ordinary_steps(steps);
        self.0.conditions.always &= !ENTRY;
        made
    }

    pub fn step(&mut self) -> Result<(), Pause> {
        self.0.step_printing().map(drop)
    }

    pub fn set_entry(&mut self, address: u32, is_entry: bool) {
        if let Some(flag) = self.0.conditions.flags.get_mut(address as usize) {
            *flag = *flag & !ENTRY | if is_entry { ENTRY } else { 0 };
        }
    }
}
