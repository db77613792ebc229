//! What one compilation is given, and why it may fail.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use pilha_exec::interpretable::Interpretable;
use pilha_isa::machine::Switches;
use pilha_isa::space::Space;

use crate::options::{Optimisation, Options};
use crate::profile::Profile;

/// What a region is compiled to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BackEnd {
    Native,
    /// Operations for a portable interpreter. See `register_code`.
    RegisterCode,
}

pub struct Job {
    /// Names the compilation in dumps.
    pub number: u64,
    pub machine: Arc<dyn Interpretable>,
    pub switches: Switches,
    pub back_end: BackEnd,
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
        // Both arms of an `if` cost an interpreter more than a wrong prediction does.
        let is_harmful = self.back_end == BackEnd::RegisterCode && optimisation == Optimisation::IfConversion;
        self.options.allows(optimisation) && !is_harmful
    }
}

/// Why a region is left to the interpreter.
#[cfg_attr(target_family = "wasm", allow(dead_code))]
pub enum Failure {
    NoFixpoint,
    FarOffset,
    TooLarge,
    Cranelift(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Failure::NoFixpoint => "the loop assumptions reached no fixpoint",
            Failure::FarOffset => "an offset in a stack window does not fit a displacement",
            Failure::TooLarge => "the register code has too many operations or slots",
            Failure::Cranelift(error) => error,
        })
    }
}
