//! The machines, one folder each. Only this list, and a compiler for a machine, name its folder.

mod bytecode;
mod cvm;
mod microjava;
pub(crate) mod pl0;
mod typed;
pub(crate) mod ujvm;

use crate::machine::Family;

pub static FAMILIES: &[&Family] =
    &[&ujvm::FAMILY, &typed::FAMILY, &cvm::FAMILY, &pl0::FAMILY, &microjava::FAMILY];

/// The messages of code that several machines share.
pub static SHARED_CATALOGUES: &[&[&str; 4]] = &[&bytecode::CATALOGUES];
