//! What a suite's `pilha.toml` and the flags decide about one test.

use std::time::Duration;

use pilha_isa::state::MemorySizes;
use pilha_program::{Choice, Registry};

use crate::compare::Comparison;
use crate::results::Points;

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub steps: u64,
    pub output: u64,
    /// For each foreign command, and for each of our runs.
    pub time: Duration,
    /// The bytes that a foreign command and its children may hold.
    pub memory: u64,
    pub sizes: MemorySizes,
}

impl Limits {
    pub const DEFAULT: Limits = Limits {
        steps: 100_000_000,
        output: 8 << 20,
        time: Duration::from_secs(10),
        memory: 1 << 30,
        sizes: MemorySizes { stack: None, heap: None, course_limits: false },
    };
}

/// How a test must end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expectation {
    Finish,
    /// With this fault or limit, or with any fault.
    Fault(Option<&'static str>),
    Refusal,
}

#[derive(Clone)]
pub struct Rules {
    /// What its program may be for.
    pub registry: &'static Registry,
    pub machine: Option<Choice>,
    pub limits: Limits,
    pub comparison: Comparison,
    pub weight: Points,
    pub hidden: bool,
    pub expectation: Option<Expectation>,
}
