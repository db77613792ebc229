//! Pushing and popping, in terms of loads, stores and a register.

use super::{Engine, Hint, Purpose};
use crate::stack::Stack;

impl Stack {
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
    #[inline(always)]
    pub fn reserve<E: Engine>(&self, e: &mut E, cells: i32) -> Result<(), E::Stop> {
        e.reach(self.space, self.above_top(e, 1), self.overflow)?;
        e.reach(self.space, self.above_top(e, cells), self.overflow)
    }

    /// Makes sure that `cells` pops cannot fail.
    #[inline(always)]
    pub fn expect<E: Engine>(&self, e: &mut E, cells: i32) -> Result<(), E::Stop> {
        e.reach(self.space, self.above_top(e, 1 - cells - self.floor), self.underflow)
    }

    #[inline(always)]
    pub fn push<E: Engine>(&self, e: &mut E, value: E::Value) -> Result<(), E::Stop> {
        e.hint(Hint::Access(Purpose::Push))?;
        e.store(self.space, self.above_top(e, 1), value, self.overflow)?;
        self.raise(e, 1);
        Ok(())
    }

    #[inline(always)]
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
    #[inline(always)]
    pub fn pop_pair<E: Engine>(&self, e: &mut E) -> Result<(E::Value, E::Value), E::Stop> {
        let right = self.pop(e)?;
        Ok((self.pop(e)?, right))
    }
}
