//! Machines from description files. docs/descriptions.md is the language's reference.
//!
//! `parse` makes a `model` of each dialect, `files` reads programs for it, and `loaded` joins the two to the engines
//! through `meaning`.

mod causes;
mod escapes;
mod family;
mod files;
mod heading;
mod loaded;
mod meaning;
mod model;
mod overview;
mod parse;

pub use family::{Claim, Description};
pub use parse::LARGEST_DESCRIPTION;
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

#[cfg(test)]
mod tests {
    use pilha_base::diagnostic::Findings;

    use super::*;
    use crate::heading::Heading;

    #[test]
    fn a_scan_finds_what_the_parser_does() {
        for description in BUILT_IN.iter().chain(&TWINS) {
            let mut findings = Findings::default();
            let parsed = Description::read(description.text(), &mut findings);
            assert_eq!(findings.into_list(), []);
            assert_eq!(
                Heading::scan(description.text()),
                Heading::of_models(&parsed.unwrap().parts().models)
            );
        }
    }
}
