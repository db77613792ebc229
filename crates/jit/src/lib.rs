//! The compiler of hot code. It knows no machine: it compiles the micro-operations that are recorded
//! from a machine's meaning. `docs/native-code.md` follows one loop through it.
//!
//! ```text
//! driver -> profile -> region (what to compile) -> translate (optimised SSA) -> lower (Cranelift) -> native
//!                                                                               -> register_code (portable)
//! ```
//!
//! Compiled code never faults. Where an assumption fails it takes a side exit, which writes the state
//! back as of an instruction's start, and the interpreter goes on from there.
//!
//! This crate is internal and changes freely; the `pilha` crate holds the promised interface.

#![deny(unsafe_code, clippy::undocumented_unsafe_blocks)]

mod back_end;
mod compiler;
mod convention;
mod driver;
mod host;
mod interval;
mod ir;
mod job;
#[cfg(not(target_family = "wasm"))]
mod lower;
#[cfg(not(target_family = "wasm"))]
#[allow(unsafe_code)]
mod native;
mod options;
mod profile;
mod region;
mod register_code;
mod translate;
mod values;

pub use driver::{Counters, Driver, Tuning, accelerator};
pub use job::BackEnd;
#[cfg(not(target_family = "wasm"))]
pub use native::CanaryAllocator;
pub use options::{Dump, Optimisation, Options};

/// How a program is executed. Only the speed differs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// Interprets, and compiles what turns hot on another thread.
    #[default]
    Auto,
    /// Makes no native code. What turns hot is interpreted as register code.
    Interpreter,
    /// Compiles from the first step.
    Jit,
}
