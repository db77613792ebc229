//! An engine that runs in place of the interpreters, to learn more of a run than its state holds.

use pilha_base::diagnostic::Diagnostic;
use pilha_isa::space::Cell;
use pilha_isa::state::{Refusal, State};

use crate::reference::{Completed, Effects};

/// The sanitizer is one.
pub trait Monitor: Send {
    /// Completes up to `steps` ordinary instructions. Returns what they cost beyond ordinary steps.
    fn run_fast(&mut self, state: &mut State, steps: u64) -> usize;

    /// Like the reference interpreter's step. A report is a fault.
    fn step(&mut self, state: &mut State, effects: &mut Effects) -> Result<Completed, Refusal>;

    /// Adds to a fault the instructions that made what went wrong.
    fn blame(&mut self, fault: &mut Diagnostic);

    /// The report on a program that has finished, if it has left something wrong.
    fn final_report(&self) -> Option<Diagnostic>;

    /// Whether the cell's value came from an allocation.
    fn holds_reference(&self, cell: Cell) -> bool;
}
