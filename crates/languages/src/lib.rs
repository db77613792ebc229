//! The source languages. Only this list and a language's own folder name it.
//!
//! A compiler is a parser that always gives a tree, a checker that resolves its names, and a generator
//! that runs only on a sound tree. MicroJava's checks and generates in one walk.

mod compiler;
mod micro;
mod microjava;
mod neighbours;
mod pl0;
mod scopes;
mod syntax;

pub use microjava::{CATALOGUES as MICROJAVA_CATALOGUES, all_presets};
use pilha_base::Catalogues;
use pilha_program::Registry;

/// The messages of all languages.
pub static CATALOGUES: Catalogues = pilha_base::catalogues!();

/// Every built-in machine and language.
pub fn registry() -> Registry {
    let mut registry = pilha_machines::registry();
    registry.languages = vec![&micro::UPORTUGOL, &micro::UC, &pl0::PL0, &microjava::MICROJAVA];
    pilha_describe::register(&mut registry);
    registry.shared_catalogues.extend([CATALOGUES, MICROJAVA_CATALOGUES]);
    registry.presets = Some(microjava::read_preset);
    registry.neighbour_languages =
        vec![neighbours::visualg, neighbours::portugol_studio, neighbours::own_pl0];
    registry
}
