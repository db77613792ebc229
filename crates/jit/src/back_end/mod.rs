//! The two things that a translated region can become, behind one interface.

#[cfg(not(target_family = "wasm"))]
mod native;

use crate::host::WriteBarrier;
use crate::ir::{ExitId, ExitReason, Graph};
use crate::job::{BackEnd, Failure, Job};
use crate::register_code;

#[allow(clippy::large_enum_variant, reason = "a run has few regions, and a box would cost each entry a load")]
pub enum Code {
    #[cfg(not(target_family = "wasm"))]
    Native(crate::native::Code),
    Registers(register_code::Code),
}

/// The back end that is asked for, or the portable one where Cranelift does not know the processor.
pub fn available(wanted: BackEnd) -> BackEnd {
    match wanted {
        #[cfg(not(target_family = "wasm"))]
        BackEnd::Native if native::host().is_some() => wanted,
        _ => BackEnd::RegisterCode,
    }
}

pub fn compile(graph: &Graph, job: &Job, longest: u32) -> Result<Code, Failure> {
    match job.back_end {
        #[cfg(not(target_family = "wasm"))]
        BackEnd::Native => native::compile(graph, job, longest),
        _ => register_code::Code::new(graph, job, longest).map(Code::Registers),
    }
}

/// A stay in compiled code, which may pass through many regions.
pub trait Activation {
    /// The address of the next instruction, and a count of steps that grows with each one made.
    fn position(&self) -> (u32, u64);

    /// Runs from an entry for at most `budget` steps. `None` if that is too few to start.
    fn enter(&mut self, code: &Code, entry: u32, budget: u64) -> Option<(ExitId, ExitReason)>;
}

impl<W: WriteBarrier> Activation for register_code::Activation<'_, W> {
    #[inline(always)]
    fn position(&self) -> (u32, u64) {
        (self.state.address, self.state.steps)
    }

    #[inline(always)]
    fn enter(&mut self, code: &Code, entry: u32, budget: u64) -> Option<(ExitId, ExitReason)> {
        match code {
            #[cfg(not(target_family = "wasm"))]
            Code::Native(_) => unreachable!("a run has one back end"),
            Code::Registers(code) => self.run(code, entry, budget),
        }
    }
}
