use std::ops::Range;

use super::{Engine, Hint, Purpose};
use crate::fault::{Cause, STACK_OVERFLOW, STACK_UNDERFLOW};
use crate::layout::{Register, Space};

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

    /// The address `distance` cells above the top value.
    #[inline(always)]
    pub fn above_top<E: Engine>(&self, e: &E, distance: i32) -> E::Value {
        e.plus(e.get(self.pointer), distance.wrapping_add(self.to_free - 1))
    }

    #[inline(always)]
    pub fn raise<E: Engine>(&self, e: &mut E, cells: i32) {
        e.set(self.pointer, e.plus(e.get(self.pointer), cells));
    }

    /// Makes sure that `cells` pushes cannot fail.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn reserve<E: Engine>(&self, e: &mut E, cells: i32) -> Result<(), E::Stop> {
        e.reach(self.space, self.above_top(e, 1), self.overflow)?;
        e.reach(self.space, self.above_top(e, cells), self.overflow)
    }

    /// Makes sure that `cells` pops cannot fail.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn expect<E: Engine>(&self, e: &mut E, cells: i32) -> Result<(), E::Stop> {
        e.reach(self.space, self.above_top(e, 1 - cells - self.floor), self.underflow)
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn push<E: Engine>(&self, e: &mut E, value: E::Value) -> Result<(), E::Stop> {
        e.hint(Hint::Access(Purpose::Push))?;
        e.store(self.space, self.above_top(e, 1), value, self.overflow)?;
        self.raise(e, 1);
        Ok(())
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn pop<E: Engine>(&self, e: &mut E) -> Result<E::Value, E::Stop> {
        if self.floor != 0 {
            self.expect(e, 1)?;
        }
        e.hint(Hint::Access(Purpose::Pop))?;
        let value = e.load(self.space, self.above_top(e, 0), self.underflow)?;
        self.raise(e, -1);
        Ok(value)
    }

    /// The two operands of a binary operation, the deeper one first.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn pop_pair<E: Engine>(&self, e: &mut E) -> Result<(E::Value, E::Value), E::Stop> {
        let right = self.pop(e)?;
        Ok((self.pop(e)?, right))
    }
}
