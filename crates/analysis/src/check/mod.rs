//! Finds a program's mistakes without running it, by abstract interpretation. It knows the frame model, but no machine.
//!
//! `interpreter` runs one instruction's meaning on an abstract `state`. `fixpoint` carries the states along the
//! control flow until none changes, with `joins` where paths meet and `procedures` for calls. `findings` then decides
//! what is certain enough to be an error. docs/checker.md has the reasoning.

mod blame;
mod declarations;
mod dump;
mod findings;
mod fixpoint;
mod graph;
mod interpreter;
mod joins;
mod nesting;
mod procedures;
mod state;
mod unreachable;
mod value;

use std::collections::HashSet;

pub use blame::explain_fault;
pub use dump::dump;
use findings::collect_findings;
pub use graph::graph;
pub use interpreter::{AbstractInterpreter, Stop};
use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Diagnostic, Findings};
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::machine::{Machine, Switches};
use pilha_isa::meaning::Meaning;

/// A machine joined to the checker. Every [`Meaning`] has it.
pub trait Checkable: Machine {
    /// Runs the instruction on what the checker knows, and gives the address after it.
    fn interpret_abstractly(
        &self,
        address: u32,
        interpreter: &mut AbstractInterpreter<'_>,
    ) -> (Result<(), Stop>, u32);
}

impl<M: Meaning> Checkable for M {
    fn interpret_abstractly(
        &self,
        address: u32,
        interpreter: &mut AbstractInterpreter<'_>,
    ) -> (Result<(), Stop>, u32) {
        let (instruction, next) = self.fetch(address, Switches::default());
        (M::execute(interpreter, &instruction), next)
    }
}

/// The program's findings, in the order of their addresses.
pub fn check(machine: &dyn Checkable, info: &DebugInfo) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    // A variable that its frame lacks is one mistake, however often it is used.
    let mut lacking = HashSet::new();
    for finding in collect_findings(&mut fixpoint::Analysis::of(machine), info) {
        let is_new = lacking_variable(&finding).is_none_or(|variable| lacking.insert(variable));
        if is_new {
            findings.add(finding);
        }
    }
    findings.into_list()
}

/// The instruction that sized a frame, and the offset beyond it that the finding is about.
fn lacking_variable(finding: &Diagnostic) -> Option<(u32, i64)> {
    match (finding.code, &finding.involved[..], finding.message.argument("offset")) {
        (Code::OutsideFrame, [(sized_at, _)], Some(Argument::Number(offset))) => Some((*sized_at, *offset)),
        _ => None,
    }
}
