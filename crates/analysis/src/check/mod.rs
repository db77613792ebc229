//! Finds a program's mistakes without running it, by abstract interpretation. It knows the frame model, but no machine.
//!
//! `interpreter` runs one instruction's meaning on an abstract `state`. `fixpoint` carries the states along the
//! control flow until none changes, with `joins` where paths meet and `procedures` for calls. `findings` then decides
//! what is certain enough to be an error. docs/checker.md has the reasoning.

mod arrays;
mod blame;
mod declarations;
mod dump;
mod endless;
mod entries;
mod findings;
mod fixpoint;
mod frames;
mod graph;
mod idioms;
mod interpreter;
mod joins;
mod nesting;
mod procedures;
mod shapes;
mod state;
mod unreachable;
mod value;

use std::collections::HashMap;

pub use blame::explain_fault;
pub use dump::dump;
use findings::collect_findings;
pub use graph::graph;
pub use interpreter::{AbstractInterpreter, Stop};
use pilha_base::code::Code;
use pilha_base::diagnostic::{Argument, Diagnostic, Findings, Message};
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
    for finding in one_for_each_frame(collect_findings(&mut fixpoint::Analysis::of(machine), info)) {
        findings.add(finding);
    }
    findings.into_list()
}

/// A frame that is too small is one mistake, however many variables it lacks and however often they are used.
fn one_for_each_frame(findings: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut kept = Vec::<Diagnostic>::new();
    // For each frame: where its finding is kept, and the highest offset so far.
    let mut frames = HashMap::<u32, (usize, i64)>::new();
    for finding in findings {
        let Some((sized_at, offset)) = lacking_variable(&finding) else {
            kept.push(finding);
            continue;
        };
        match frames.get_mut(&sized_at) {
            None => {
                frames.insert(sized_at, (kept.len(), offset));
                kept.push(finding);
            }
            Some((first, highest)) if offset > *highest => {
                *highest = offset;
                kept[*first].notes = vec![Message::new("check-higher-offsets").with("offset", offset)];
            }
            Some(_) => {}
        }
    }
    kept
}

/// The instruction that sized a frame, and the offset beyond it that the finding is about.
fn lacking_variable(finding: &Diagnostic) -> Option<(u32, i64)> {
    match (finding.code, &finding.involved[..], finding.message.argument("offset")) {
        (Code::OutsideFrame, [(sized_at, _)], Some(Argument::Number(offset))) => Some((*sized_at, *offset)),
        _ => None,
    }
}
