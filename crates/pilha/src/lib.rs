//! Loads and runs programs for the virtual machines on which universities teach compilers.
//!
//! Load a [`Program`], start a [`Run`], and [resume](Run::resume) it with a budget of steps until it
//! ends. Nothing here reads a file, prints or looks at a clock: you feed the input and take the output.
//!
//! ```
//! use pilha::{LoadOptions, Outcome, Program, Run, RunOptions, Status};
//!
//! let doubler = "1 REA 1\n2 LDI 2\n3 MUL 0\n4 WRT 0\n5 STP 0\n";
//! let program = Program::load(doubler.as_bytes(), &LoadOptions::default())?;
//! assert_eq!(program.machine(), "typed");
//!
//! let mut run = Run::new(&program, &RunOptions::default());
//! assert_eq!(run.resume(1000), Status::NeedsInput);
//! run.feed_input(b"21\n");
//! assert_eq!(run.resume(1000), Status::Ended(Outcome::Finished));
//! assert_eq!(run.take_output(), b"42\n");
//! # Ok::<(), pilha::LoadError>(())
//! ```

#![warn(missing_docs, missing_debug_implementations, clippy::exhaustive_enums, clippy::exhaustive_structs)]

mod diagnostic;
mod language;
mod program;
mod run;
mod why;

use std::sync::LazyLock;

pub use diagnostic::{Diagnostic, Severity};
pub use language::Language;
use pilha_program::Registry;
pub use program::{LoadError, LoadOptions, Program};
pub use run::{Engine, Outcome, Run, RunOptions, Status, Value};
pub use why::{Answer, Suspect, WhyOptions, why};

/// The machines and languages on offer.
static REGISTRY: LazyLock<Registry> = LazyLock::new(pilha_languages::registry);
