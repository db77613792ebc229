//! Where a stack lies. `meaning` has the operations on it.

use std::ops::Range;

use crate::fault::{Cause, STACK_OVERFLOW, STACK_UNDERFLOW};
use crate::space::{Register, Space};

/// A stack as a convention over a register and a space, so that engines need no push or pop.
#[derive(Clone, Copy, Debug)]
pub struct Stack {
    pub space: Space,
    pub pointer: Register,
    /// From the pointer to the first free cell: 0, or 1 where it points at the top value.
    pub to_free: i32,
    /// The address of the bottom cell.
    pub floor: i32,
    pub overflow: &'static Cause,
    pub underflow: &'static Cause,
}

impl Stack {
    /// A stack whose pointer counts its cells.
    pub const fn counted(space: Space, pointer: Register) -> Self {
        Stack { space, pointer, to_free: 0, floor: 0, overflow: &STACK_OVERFLOW, underflow: &STACK_UNDERFLOW }
    }

    /// A stack whose pointer is the address of its top value.
    pub const fn topped(space: Space, pointer: Register, floor: i32) -> Self {
        Stack { to_free: 1, floor, ..Self::counted(space, pointer) }
    }

    /// The addresses of the cells that it holds.
    pub fn held(&self, registers: &[i32]) -> Range<i32> {
        self.floor..registers[self.pointer.0].saturating_add(self.to_free).max(self.floor)
    }
}
