//! The machines, one folder each. Only this list, and a compiler for a machine, name its folder.

mod bytecode;
mod cvm;
pub mod microjava;
mod neighbours;
pub mod pl0;
mod typed;
pub mod ujvm;

use pilha_program::Registry;

/// The built-in machines, with no source language.
pub fn registry() -> Registry {
    Registry {
        families: vec![
            &ujvm::UjvmFamily,
            &typed::TypedFamily,
            &cvm::CvmFamily,
            &pl0::Pl0Family,
            &microjava::MicroJavaFamily,
        ],
        languages: Vec::new(),
        presets: None,
        neighbour_machines: vec![neighbours::register_machine],
        neighbour_languages: Vec::new(),
        shared_catalogues: vec![bytecode::CATALOGUES, neighbours::CATALOGUES],
    }
}
