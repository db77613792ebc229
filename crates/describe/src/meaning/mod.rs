//! What described instructions do.
//!
//! `walker` carries out an instruction's statements on any engine. That is slow to interpret, so `selection` compares
//! what the walker would do with a set of `shortcuts`, which are written in Rust, and takes one that does the same.

mod cells;
mod known;
mod operators;
mod outline;
mod selection;
mod services;
mod shortcuts;
mod strings;
mod tracer;
mod value;
mod walker;

use std::hash::{Hash, Hasher};

pub use outline::{Outline, outline};
use pilha_isa::meaning::Engine;
pub use selection::Selector;
pub use services::{datum, parse_value};
use shortcuts::Shortcut;

use crate::causes::UNKNOWN;
use crate::model::{MOST_OPERANDS, Model};

/// Equal to another only if it is the very same model.
#[derive(Clone, Copy)]
struct SameModel(&'static Model);

impl PartialEq for SameModel {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for SameModel {}

impl Hash for SameModel {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Instruction {
    shortcut: Shortcut,
    /// The stack's shape, which the shortcuts cannot take from the model without following a pointer.
    to_free: i8,
    floor: i32,
    /// The operands, or the arguments of the shortcut.
    numbers: [i32; MOST_OPERANDS],
    row: u16,
    /// Both are 0 unless the meaning uses them, so that equal instructions share a recording.
    here: u32,
    next: u32,
    model: Option<SameModel>,
}

impl Instruction {
    pub const UNKNOWN: Instruction = Instruction {
        shortcut: Shortcut::None,
        to_free: 0,
        floor: 0,
        numbers: [0; MOST_OPERANDS],
        row: 0,
        here: 0,
        next: 0,
        model: None,
    };
    pub const HALT: Instruction = Instruction { shortcut: Shortcut::Halt, ..Instruction::UNKNOWN };

    pub fn walked(
        model: &'static Model,
        row: usize,
        numbers: [i32; MOST_OPERANDS],
        here: u32,
        next: u32,
    ) -> Self {
        Instruction {
            numbers,
            row: row as u16,
            here,
            next,
            model: Some(SameModel(model)),
            ..Instruction::UNKNOWN
        }
    }

    pub fn has_shortcut(&self) -> bool {
        self.shortcut != Shortcut::None
    }

    #[inline(always)]
    pub fn execute<E: Engine>(&self, e: &mut E) -> Result<(), E::Stop> {
        shortcuts::execute(e, self, Self::walk)
    }

    #[inline(always)]
    fn walk<E: Engine>(&self, e: &mut E) -> Result<(), E::Stop> {
        e.before_call()?;
        match self.model {
            Some(SameModel(model)) => walker::run(e, model, self),
            None => Err(e.fault(&UNKNOWN, &[])),
        }
    }
}
