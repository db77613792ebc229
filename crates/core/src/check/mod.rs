//! Finds a program's mistakes without running it. It knows calling conventions, but no machine.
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
pub use probe::{Halted, Probe};

use crate::diagnostic::{Argument, Diagnostic, Findings};
use crate::program::Program;

/// The program's findings, in the order of their addresses.
pub fn check(program: &Program) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    // A variable that its frame lacks is one mistake, however often it is used.
    let mut lacking = HashSet::new();
    verdict::findings(&mut flow::Analysis::of(program), program)
        .into_iter()
        .filter(|finding| lacking_variable(finding).is_none_or(|variable| lacking.insert(variable)))
        .for_each(|finding| findings.add(finding));
    findings.into_list()
}

/// The instruction that sized a frame, and the offset beyond it that the finding is about.
fn lacking_variable(finding: &Diagnostic) -> Option<(u32, i64)> {
    match (finding.message.id, &finding.involved[..], finding.message.arguments.first()) {
        ("outside-frame", [(sized_at, _)], Some(("offset", Argument::Number(offset)))) => {
            Some((*sized_at, *offset))
        }
        _ => None,
    }
}
