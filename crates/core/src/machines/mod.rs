//! The machines, one folder each. Only this list, and a compiler for a machine, name its folder.

mod cvm;
pub(crate) mod pl0;
mod typed;
pub(crate) mod ujvm;

use crate::machine::Family;

pub static FAMILIES: &[&Family] = &[&ujvm::FAMILY, &typed::FAMILY, &cvm::FAMILY, &pl0::FAMILY];
