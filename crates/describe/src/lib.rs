//! Machines from description files. docs/descriptions.md is the language's reference.
//!
//! `parse` makes a `model` of each dialect, `files` reads programs for it, and `loaded` joins the two to the engines
//! through `meaning`. `description` is what other crates see of it all.

mod causes;
mod description;
mod files;
mod loaded;
mod meaning;
mod model;
mod parse;
mod texts;

pub use description::{Claim, Description};
use pilha_base::Catalogues;
use pilha_program::Registry;

static CATALOGUES: Catalogues = pilha_base::catalogues!();

/// The machines that are nothing but a description.
pub static BUILT_IN: [Description; 3] = [
    Description::built_in(include_str!("../machines/mepa.machine")),
    Description::built_in(include_str!("../machines/pm0.machine")),
    Description::built_in(include_str!("../machines/tm.machine")),
];

/// Descriptions of machines that are written in Rust, for a teacher to copy and change.
pub static TWINS: [Description; 2] = [
    Description::built_in(include_str!("../machines/cvm.machine")),
    Description::built_in(include_str!("../machines/typed.machine")),
];

/// Adds the built-in descriptions, and the messages that any description needs.
pub fn register(registry: &mut Registry) {
    registry.families.extend(BUILT_IN.iter().map(Description::family));
    registry.shared_catalogues.push(CATALOGUES);
}
