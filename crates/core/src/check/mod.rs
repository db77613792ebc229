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

pub use blame::explain_fault;
pub use graph::graph;
pub use probe::{Halted, Probe};

use crate::diagnostic::{Diagnostic, Findings};
use crate::program::Program;

/// The program's findings, in the order of their addresses.
pub fn check(program: &Program) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    verdict::findings(&mut flow::Analysis::of(program), program)
        .into_iter()
        .for_each(|finding| findings.add(finding));
    findings.into_list()
}
