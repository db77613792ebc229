//! A value with its mark, as both of the sanitizer's engines calculate with it.

use super::shadow::Mark;

#[derive(Clone, Copy)]
pub struct Marked {
    pub bits: u64,
    pub mark: Mark,
}

impl Marked {
    #[inline(always)]
    pub fn plain(bits: u64) -> Self {
        Marked { bits, mark: Mark::NONE }
    }

    #[inline(always)]
    pub fn derived(bits: u64, left: Mark, right: Mark) -> Self {
        let mark = if left == Mark::NONE || right.is(Mark::UNWRITTEN) { right } else { left };
        Marked { bits, mark: mark.with(Mark::DERIVED) }
    }

    /// The mark that it has in a cell. A value that is only moved keeps its maker.
    #[inline(always)]
    pub fn stored(self, here: u32) -> Mark {
        if self.mark != Mark::NONE && !self.mark.is(Mark::DERIVED) { self.mark } else { Mark::made_at(here) }
    }

    #[inline(always)]
    pub fn has_tag_among(self, tags: u8) -> bool {
        tags >> (self.bits >> 32 & 7) & 1 == 1
    }
}

/// The part of `Engine` that only calculates. `$inner` is the field with the engine of plain numbers.
macro_rules! marked_values {
    ($inner:ident) => {
        type Value = Marked;

        #[inline(always)]
        fn constant(&self, bits: u64) -> Marked {
            Marked::plain(bits)
        }

        #[inline(always)]
        fn unary(&self, operation: pilha_isa::meaning::Unary, value: Marked) -> Marked {
            let bits = operation.apply(value.bits);
            match operation {
                pilha_isa::meaning::Unary::Low => Marked { bits, ..value },
                _ => Marked::derived(bits, value.mark, Mark::NONE),
            }
        }

        #[inline(always)]
        fn binary(&self, operation: pilha_isa::meaning::Binary, left: Marked, right: Marked) -> Marked {
            Marked::derived(operation.apply(left.bits, right.bits), left.mark, right.mark)
        }

        #[inline(always)]
        fn compute(&self, function: pilha_isa::meaning::Function, left: Marked, right: Marked) -> Marked {
            Marked::derived(function(left.bits, right.bits), left.mark, right.mark)
        }

        #[inline(always)]
        fn get(&self, register: Register) -> Marked {
            Marked::plain(self.$inner.get(register))
        }

        #[inline(always)]
        fn set(&mut self, register: Register, value: Marked) {
            self.$inner.set(register, value.bits);
        }

        #[inline(always)]
        fn branch(&mut self, condition: Marked) -> bool {
            self.$inner.branch(condition.bits)
        }

        #[inline(always)]
        fn jump_if(&mut self, condition: Marked, target: i32) -> Result<(), Self::Stop> {
            self.uses(condition)?;
            if self.branch(condition) { self.jump(target) } else { Ok(()) }
        }

        #[inline(always)]
        fn likely(&mut self, condition: Marked) -> bool {
            self.$inner.likely(condition.bits)
        }

        #[inline(always)]
        fn speculate(&mut self, value: Marked) -> Marked {
            Marked { bits: self.$inner.speculate(value.bits), ..value }
        }

        #[inline(always)]
        fn annotate(&mut self, value: Marked, role: Role<Marked>) -> Marked {
            let Role::OuterFrame { of } = role else {
                return Marked { mark: self.shadow.created(role, self.here), ..value };
            };
            let (outer, floor) = (value.bits as i32, self.shadow.stack.floor);
            let was_too_deep = self.outer.is_some_and(|(_, is_too_deep)| is_too_deep);
            let leaves_main = self.shadow.is_outermost(of.bits as i32);
            self.outer = Some((outer, was_too_deep || leaves_main || outer < floor));
            Marked::plain(value.bits)
        }
    };
}
pub(super) use marked_values;
