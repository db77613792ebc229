//! The machines, one folder each. This list is the only place outside a folder that names it.

mod cvm;
mod pl0;
mod typed;
mod ujvm;

use crate::machine::Family;

pub static FAMILIES: &[&Family] = &[&ujvm::FAMILY, &typed::FAMILY, &cvm::FAMILY, &pl0::FAMILY];
