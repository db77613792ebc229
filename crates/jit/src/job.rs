//! What one compilation is given, and why it may fail.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use pilha_exec::interpretable::Interpretable;
use pilha_isa::machine::Switches;
use pilha_isa::space::Space;

use crate::options::{Optimisation, Options};
use crate::profile::Profile;

pub struct Job {
    /// Names the compilation in dumps.
    pub number: u64,
    pub machine: Arc<dyn Interpretable>,
    pub switches: Switches,
    pub options: Options,
    /// Lent to the job, which saves copying it: nothing is profiled while the compiler is busy.
    pub profile: Profile,
    pub root: u32,
    /// The memories' sizes. They only grow, so checks against these stay safe.
    pub lengths: [i32; Space::COUNT],
    /// Follow instructions that have never run, too.
    pub is_eager: bool,
    /// The entries of other regions that cannot grow, where this one should stop.
    pub full_regions: HashSet<u32>,
}

impl Job {
    pub fn allows(&self, optimisation: Optimisation) -> bool {
        self.options.allows(optimisation)
    }
}

/// Why a region is left to the interpreter.
pub enum Failure {
    NoBackEnd,
    NoFixpoint,
    FarOffset,
    Cranelift(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Failure::NoBackEnd => "Cranelift has no back end for this processor",
            Failure::NoFixpoint => "the loop assumptions reached no fixpoint",
            Failure::FarOffset => "an offset in a stack window does not fit a displacement",
            Failure::Cranelift(error) => error,
        })
    }
}
