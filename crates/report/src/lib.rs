//! The edge where diagnostics become words: for a terminal, or as JSON. It does no I/O.
//!
//! It is internal and changes freely; the `pilha` crate holds the promised interface.

mod calls;
mod excerpt;
pub mod explain;
mod github;
mod json;
mod mapped;
pub mod picture;
mod place;
mod statistics;
mod stops;
mod terminal;
mod variables;
pub mod why;
mod words;

pub use github::annotation;
pub use json::{findings, report};
pub use place::Subject;
pub use statistics::statistics;
pub use stops::describe_stop;
pub use terminal::{Style, help, render};
pub use variables::main_variables;
pub use words::{Language, Words, harmless};
