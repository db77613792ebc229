//! Finds a program's mistakes without running it. It knows the frame model, but no machine.
//!
//! `probe` runs one instruction's meaning on `facts`, `flow` carries those through the program,
//! and `verdict` decides what is certain enough to be an error.

mod blame;
mod declarations;
mod facts;
mod flow;
mod graph;
mod meetings;
mod nesting;
mod probe;
mod procedures;
mod unreachable;
mod value;
mod verdict;

use std::collections::HashSet;

pub use blame::explain_fault;
pub use graph::graph;
use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Diagnostic, Findings};
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::machine::{Machine, Switches};
use pilha_isa::meaning::Meaning;
pub use probe::{Halted, Probe};

/// A machine joined to the checker. Every [`Meaning`] has it.
pub trait Checkable: Machine {
    /// Runs the instruction on what the checker knows, and gives the address after it.
    fn probe(&self, address: u32, probe: &mut Probe<'_>) -> (Result<(), Halted>, u32);
}

impl<M: Meaning> Checkable for M {
    fn probe(&self, address: u32, probe: &mut Probe<'_>) -> (Result<(), Halted>, u32) {
        let (instruction, next) = self.fetch(address, Switches::default());
        (M::execute(probe, &instruction), next)
    }
}

/// The program's findings, in the order of their addresses.
pub fn check(machine: &dyn Checkable, info: &DebugInfo) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    // A variable that its frame lacks is one mistake, however often it is used.
    let mut lacking = HashSet::new();
    verdict::findings(&mut flow::Analysis::of(machine), info)
        .into_iter()
        .filter(|finding| lacking_variable(finding).is_none_or(|variable| lacking.insert(variable)))
        .for_each(|finding| findings.add(finding));
    findings.into_list()
}

/// The instruction that sized a frame, and the offset beyond it that the finding is about.
fn lacking_variable(finding: &Diagnostic) -> Option<(u32, i64)> {
    match (finding.code, &finding.involved[..], finding.message.argument("offset")) {
        (Code::OutsideFrame, [(sized_at, _)], Some(Argument::Number(offset))) => Some((*sized_at, *offset)),
        _ => None,
    }
}
