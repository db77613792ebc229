//! An engine's value, with what the walker knows of it by itself.

use std::num::NonZeroU64;

use crate::model::Type;

/// Half of the origins that a value can name. No one statement makes as many, so a check between two is enough.
pub const MOST_ORIGINS: u32 = 1 << 27;

const KIND_BITS: u32 = 3;
const KINDS: [Option<Type>; 4] = [Some(Type::Int), Some(Type::Real), Some(Type::Text), Some(Type::Bool)];

#[derive(Clone, Copy)]
pub struct Value<V> {
    /// A whole cell with its tag if the type is not known. Otherwise only the low half counts.
    pub bits: V,
    /// From the top: the offset, the origin, the kind, and a bit that is always set. As one word that is never 0,
    /// it lets a value, or a result with one, be passed in two registers.
    knowledge: NonZeroU64,
}

impl<V> Value<V> {
    pub fn new(bits: V, kind: Option<Type>, origin: u32, offset: i32) -> Self {
        let kind = kind.map_or(KINDS.len() as u32, |kind| kind as u32);
        let fields = u64::from(offset as u32) << 32 | u64::from((origin << KIND_BITS | kind) << 1);
        Value { bits, knowledge: NonZeroU64::MIN | fields }
    }

    pub fn kind(&self) -> Option<Type> {
        KINDS.get((self.knowledge.get() >> 1) as usize % (1 << KIND_BITS)).copied().flatten()
    }

    /// It equals the value with this number plus the offset. The value with the number 0 is zero.
    pub fn origin(&self) -> u32 {
        self.knowledge.get() as u32 >> (KIND_BITS + 1)
    }

    pub fn offset(&self) -> i32 {
        (self.knowledge.get() >> 32) as i32
    }

    pub fn with_bits(self, bits: V) -> Self {
        Value { bits, ..self }
    }

    pub fn with_kind(self, kind: Option<Type>) -> Self {
        let (origin, offset) = (self.origin(), self.offset());
        Value::new(self.bits, kind, origin, offset)
    }

    pub fn known(&self) -> Option<i32> {
        (self.origin() == 0).then_some(self.offset())
    }

    pub fn distance_from(&self, other: &Self) -> Option<i32> {
        (self.origin() == other.origin()).then(|| self.offset().wrapping_sub(other.offset()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fields_do_not_disturb_each_other() {
        for kind in KINDS.into_iter().chain([None]) {
            for (origin, offset) in [(0, 0), (0, -1), (1, i32::MIN), (2 * MOST_ORIGINS - 1, i32::MAX)] {
                let value = Value::new((), kind, origin, offset);
                assert_eq!((value.kind(), value.origin(), value.offset()), (kind, origin, offset));
            }
        }
    }
}
