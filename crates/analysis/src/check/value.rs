//! The abstract value: what is known of a value without running the program.

use pilha_isa::meaning::{Binary, Unary, from_integer};

/// An address that is not known, but from which others are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// The first cell of the stack that belongs to the procedure.
    Stack,
    /// The open frame, where frames have a stack of their own.
    Frame,
    /// The frame this many static links away.
    Outer(u32),
}

/// 32 bits of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Unknown,
    Exact(i32),
    /// One of the tags whose bits are set.
    Among(u8),
    At(Anchor, i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unknown,
    /// Certainly no reference.
    Number,
    /// Where the procedure must return.
    ReturnAddress,
    /// What the instruction at this address has made or loaded. `arrays` finds out which arrays that can be.
    From(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value {
    pub low: Half,
    pub high: Half,
    pub kind: Kind,
    /// The instruction that pushed it, or that pushed what it is being computed from.
    pub origin: Option<u32>,
    /// It lies on the stack, and nothing has looked at it.
    pub is_unused: bool,
}

impl Half {
    pub fn among(tags: u8) -> Half {
        match tags {
            u8::MAX | 0 => Half::Unknown,
            _ if tags.is_power_of_two() => Half::Exact(tags.trailing_zeros() as i32),
            _ => Half::Among(tags),
        }
    }

    /// The tags that it may be, as bits.
    pub fn tags(self) -> u8 {
        match self {
            Half::Exact(tag @ 0..8) => 1 << tag,
            Half::Among(tags) => tags,
            _ => u8::MAX,
        }
    }

    pub fn exact(self) -> Option<i32> {
        if let Half::Exact(number) = self { Some(number) } else { None }
    }

    pub fn members(self) -> impl Iterator<Item = i32> {
        let tags = if let Half::Among(tags) = self { tags } else { 0 };
        self.exact().into_iter().chain((0..8).filter(move |tag| tags >> tag & 1 == 1))
    }

    fn apply(self, operation: Binary, right: Half) -> Half {
        match (operation, self, right) {
            (Binary::Add, Half::At(anchor, at), Half::Exact(by)) => Half::At(anchor, at.wrapping_add(by)),
            (Binary::Subtract, Half::At(anchor, at), Half::Exact(by)) => {
                Half::At(anchor, at.wrapping_sub(by))
            }
            (_, Half::Unknown | Half::At(..), _) | (_, _, Half::Unknown | Half::At(..)) => Half::Unknown,
            _ => {
                let pairs = self.members().flat_map(|left| right.members().map(move |right| (left, right)));
                pairs
                    .map(|(left, right)| operation.apply(from_integer(left), from_integer(right)))
                    .map(|result| Half::Exact(result as i32))
                    .reduce(Half::join_tags)
                    .unwrap_or(Half::Unknown)
            }
        }
    }

    fn join_tags(self, other: Half) -> Half {
        if self == other { self } else { Half::among(self.tags() | other.tags()) }
    }
}

impl Value {
    pub const UNKNOWN: Value = Value {
        low: Half::Unknown,
        high: Half::Unknown,
        kind: Kind::Unknown,
        origin: None,
        is_unused: false,
    };

    pub fn integer(low: Half) -> Value {
        Value { low, high: Half::Exact(0), ..Value::UNKNOWN }
    }

    pub fn constant(bits: u64) -> Value {
        // Zero is also the null reference.
        let kind = if bits == 0 { Kind::Unknown } else { Kind::Number };
        Value {
            low: Half::Exact(bits as i32),
            high: Half::Exact((bits >> 32) as i32),
            kind,
            ..Value::UNKNOWN
        }
    }

    pub fn bits(self) -> Option<u64> {
        Some(Binary::Join.apply(from_integer(self.low.exact()?), from_integer(self.high.exact()?)))
    }

    /// The same value after something may have overwritten it.
    pub fn havocked(self) -> Value {
        Value { low: Half::Unknown, high: Half::Unknown, ..self }
    }

    pub fn unary(self, operation: Unary) -> Value {
        let (argument, unknown) = match operation {
            Unary::Low => return Value { high: Half::Exact(0), ..self },
            Unary::High => return Value { origin: self.origin, ..Value::integer(self.high) },
            Unary::IntegerToFloat | Unary::FloatToInteger | Unary::FloatNegate => {
                (self.low.exact().map(from_integer), Value::integer(Half::Unknown))
            }
            Unary::IntegerToDouble => (self.low.exact().map(from_integer), Value::UNKNOWN),
            Unary::IsBoxed | Unary::DoubleToInteger => (self.bits(), Value::integer(Half::Unknown)),
            Unary::DoubleNegate | Unary::DoubleTruncate => (self.bits(), Value::UNKNOWN),
        };
        Value {
            origin: self.origin,
            ..argument.map_or(unknown, |bits| Value::constant(operation.apply(bits)))
        }
    }

    pub fn binary(self, operation: Binary, right: Value) -> Value {
        let result = match operation {
            Binary::Double(_) | Binary::CompareDoubles(_) => {
                let result = self.compute(|left, right| operation.apply(left, right), right);
                if let Binary::Double(_) = operation { result } else { Value::integer(result.low) }
            }
            Binary::Join => Value { low: self.low, high: right.low, ..Value::UNKNOWN },
            _ => Value::integer(self.low.apply(operation, right.low)),
        };
        Value { kind: Kind::Number, origin: self.origin.or(right.origin), ..result }
    }

    pub fn compute(self, function: impl Fn(u64, u64) -> u64, right: Value) -> Value {
        let bits = self.bits().zip(right.bits()).map(|(left, right)| function(left, right));
        Value { origin: self.origin.or(right.origin), ..bits.map_or(Value::UNKNOWN, Value::constant) }
    }

    /// What holds of a value that is this one on one path, and `other` on another.
    pub fn join(self, other: Value) -> Value {
        Value {
            low: if self.low == other.low { self.low } else { Half::Unknown },
            high: self.high.join_tags(other.high),
            kind: if self.kind == other.kind { self.kind } else { Kind::Unknown },
            origin: self.origin.filter(|_| self.origin == other.origin),
            is_unused: self.is_unused && other.is_unused,
        }
    }
}
