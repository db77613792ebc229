//! The pure operations that meanings are built from, and what each computes.
//!
//! A value is 64 bits. An integer or a `Float` fills the low half, with zeros above; a `Double`
//! fills it all; a truth is the integer 0 or 1. A machine may keep a type tag in the high half,
//! which operations on integers and floats ignore.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    #[inline(always)]
    pub fn holds<T: PartialOrd>(self, left: T, right: T) -> bool {
        match self {
            Relation::Equal => left == right,
            Relation::NotEqual => left != right,
            Relation::Less => left < right,
            Relation::LessOrEqual => left <= right,
            Relation::Greater => left > right,
            Relation::GreaterOrEqual => left >= right,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// A value from here up is no number but a NaN's payload, in which a machine of doubles may keep
/// something else. Operations on doubles must not be given one, and so never produce one.
pub const FIRST_BOXED: u64 = 0xFFF9 << 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Low,
    High,
    IsBoxed,
    IntegerToFloat,
    /// Truncates and saturates; NaN gives 0.
    FloatToInteger,
    FloatNegate,
    IntegerToDouble,
    /// Truncates and saturates; NaN gives 0.
    DoubleToInteger,
    DoubleNegate,
    DoubleTruncate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// The divisor must be neither 0 nor -1.
    Divide,
    /// The divisor must be neither 0 nor -1.
    Remainder,
    And,
    Or,
    /// Only the count's lowest five bits matter.
    ShiftLeft,
    /// Copies the sign. Only the count's lowest five bits matter.
    ShiftRight,
    AddOverflows,
    SubtractOverflows,
    MultiplyOverflows,
    Compare(Relation),
    /// Less, with both sides read as unsigned.
    Below,
    /// A 64-bit value from its low and its high half.
    Join,
    Float(Arithmetic),
    CompareFloats(Relation),
    Double(Arithmetic),
    CompareDoubles(Relation),
}

#[inline(always)]
pub const fn from_integer(integer: i32) -> u64 {
    integer as u32 as u64
}

#[inline(always)]
pub fn from_float(float: f32) -> u64 {
    u64::from(float.to_bits())
}

#[inline(always)]
pub fn to_float(value: u64) -> f32 {
    f32::from_bits(value as u32)
}

macro_rules! real_arithmetic {
    ($operation:expr, $left:expr, $right:expr) => {
        match $operation {
            Arithmetic::Add => $left + $right,
            Arithmetic::Subtract => $left - $right,
            Arithmetic::Multiply => $left * $right,
            Arithmetic::Divide => $left / $right,
        }
    };
}

impl Unary {
    #[inline(always)]
    pub fn apply(self, value: u64) -> u64 {
        let double = f64::from_bits(value);
        match self {
            Unary::Low => from_integer(value as i32),
            Unary::High => value >> 32,
            Unary::IsBoxed => u64::from(value >= FIRST_BOXED),
            Unary::IntegerToFloat => from_float(value as i32 as f32),
            Unary::FloatToInteger => from_integer(to_float(value) as i32),
            Unary::FloatNegate => from_float(-to_float(value)),
            Unary::IntegerToDouble => f64::from(value as i32).to_bits(),
            Unary::DoubleToInteger => from_integer(double as i32),
            Unary::DoubleNegate => (-double).to_bits(),
            // `trunc` is a call on plain x86-64. From 2^52 up, every double is whole.
            Unary::DoubleTruncate if double.abs() < (1_u64 << 52) as f64 => {
                (double as i64 as f64).copysign(double).to_bits()
            }
            Unary::DoubleTruncate => value,
        }
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply(self, left: u64, right: u64) -> u64 {
        let (a, b) = (left as i32, right as i32);
        match self {
            Binary::Add => from_integer(a.wrapping_add(b)),
            Binary::Subtract => from_integer(a.wrapping_sub(b)),
            Binary::Multiply => from_integer(a.wrapping_mul(b)),
            Binary::Divide => from_integer(a.checked_div(b).unwrap_or(0)),
            Binary::Remainder => from_integer(a.checked_rem(b).unwrap_or(0)),
            Binary::And => from_integer(a & b),
            Binary::Or => from_integer(a | b),
            Binary::ShiftLeft => from_integer(a.wrapping_shl(b as u32)),
            Binary::ShiftRight => from_integer(a.wrapping_shr(b as u32)),
            Binary::AddOverflows => a.checked_add(b).is_none().into(),
            Binary::SubtractOverflows => a.checked_sub(b).is_none().into(),
            Binary::MultiplyOverflows => a.checked_mul(b).is_none().into(),
            Binary::Compare(relation) => relation.holds(a, b).into(),
            Binary::Below => ((a as u32) < (b as u32)).into(),
            Binary::Join => from_integer(a) | (right << 32),
            Binary::Float(operation) => {
                from_float(real_arithmetic!(operation, to_float(left), to_float(right)))
            }
            Binary::CompareFloats(relation) => relation.holds(to_float(left), to_float(right)).into(),
            Binary::Double(operation) => {
                real_arithmetic!(operation, f64::from_bits(left), f64::from_bits(right)).to_bits()
            }
            Binary::CompareDoubles(relation) => {
                relation.holds(f64::from_bits(left), f64::from_bits(right)).into()
            }
        }
    }
}
