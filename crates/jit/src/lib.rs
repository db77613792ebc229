//! The native-code engine. It knows no machine: it compiles the micro-operations that are recorded
//! from a machine's meaning. `docs/native-code.md` follows one loop through it.
//!
//! ```text
//! driver -> profile -> region (what to compile) -> translate (optimised SSA) -> lower (Cranelift) -> native
//! ```
//!
//! Native code never faults. Where an assumption fails it takes a side exit, which writes the state
//! back as of an instruction's start, and the interpreter goes on from there.
//!
//! This crate is internal and changes freely; the `pilha` crate holds the promised interface.

#![deny(unsafe_code, clippy::undocumented_unsafe_blocks)]

mod compiler;
mod driver;
mod interval;
mod ir;
mod job;
mod lower;
#[allow(unsafe_code)]
mod native;
mod options;
mod profile;
mod region;
mod translate;
mod values;

pub use driver::{Counters, Driver, Tuning};
pub use native::CanaryAllocator;
pub use options::{Dump, Optimisation, Options};

/// How a program is executed. Only the speed differs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// Interprets, and compiles what turns hot on another thread.
    #[default]
    Auto,
    /// Only interprets.
    Interpreter,
    /// Compiles from the first step.
    Jit,
}
