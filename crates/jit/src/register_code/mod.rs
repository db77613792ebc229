//! The portable back end: a region as code for a register machine, and the loop that interprets it.
//!
//! It starts from the same graph as native code, so cells are promoted, and checks and steps are counted once for
//! many instructions. One operation then does the work of about four of the machine's, and is as cheap as one.
//!
//! ```text
//! select (operations on SSA values) -> coalesce (fewer moves) -> assemble (order and jumps) -> execute
//! ```
//!
//! This is all safe Rust, and each access to memory is checked again. A wrong bounds check in the translator,
//! which native code would turn into a stray write, is a panic here.

mod assemble;
mod coalesce;
mod execute;
mod operation;
mod print;
mod select;

use cranelift_entity::PrimaryMap;
pub use execute::{Activation, Slots};
use operation::{Helpers, Operation, Slot};

use crate::ir::{ExitId, ExitReason, Graph, SideExit};
use crate::job::{Failure, Job};
use crate::options::Dump;

/// How to read the state after one exit: each field is a slot plus an offset.
#[derive(Clone, Copy)]
struct ExitMap {
    reason: ExitReason,
    fields: [(Slot, i32); SideExit::FIELDS],
}

/// One compiled region.
pub struct Code {
    /// That of its compilation, by which [`Slots`] know whose constants they hold.
    number: u64,
    operations: Vec<Operation>,
    /// By entry, the index of its first operation.
    entries: Vec<u16>,
    constants: Vec<u64>,
    helpers: Helpers,
    exit_maps: PrimaryMap<ExitId, ExitMap>,
    /// The most steps that it makes between two looks at the budget.
    longest: u32,
}

impl Code {
    pub fn new(graph: &Graph, job: &Job, longest: u32) -> Result<Code, Failure> {
        let mut function = select::select(graph, job)?;
        coalesce::coalesce(&mut function);
        let (operations, entries) = assemble::assemble(&function)?;
        let select::Function { constants, helpers, exit_maps, .. } = function;
        let code = Code { number: job.number, operations, entries, constants, helpers, exit_maps, longest };
        job.options.dump(Dump::RegisterCode, job.number, || code.print());
        Ok(code)
    }
}
