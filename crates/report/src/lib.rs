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

/// What to write after `-m` for this machine. A description's path is not kept, so the user must fill it in.
pub fn machine_flag(choice: pilha_program::Choice) -> String {
    let name =
        if choice.family.users_description().is_some() { "FILE.machine" } else { choice.family.name() };
    choice.dialect.map_or(name.to_owned(), |dialect| format!("{name}:{dialect}"))
}
