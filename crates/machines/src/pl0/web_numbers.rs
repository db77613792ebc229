//! How a cell of the web dialect holds a JavaScript number, and arithmetic on such cells.
//!
//! | High half | The cell is |
//! |---|---|
//! | 0 | A 32-bit integer. Nearly all cells are, so engines treat them as on the other dialects. |
//! | From `FIRST_BOXED` | A spelt numeral, a string, or a double so tiny that its own high half is 0 |
//! | Any other | A double |
//!
//! Integers calculate as integers until a result does not fit. That gives the double's result, but for the
//! sign of a zero, which no program can tell: it prints as 0, and dividing by it is a fault.

use pilha_isa::fault::DIVISION_BY_ZERO;
use pilha_isa::meaning::{Arithmetic, Binary, Engine, FIRST_BOXED, Relation, Unary, from_integer};

use super::cells::{Computed, Kind};
use super::spelling::Numeral;

/// Above all numerals and strings.
pub const FIRST_TINY: u64 = FIRST_BOXED + (1 << 48);

/// The cell of a number: an integer if it can be.
#[inline]
pub fn cell(number: f64) -> u64 {
    match number.to_bits() {
        _ if f64::from(number as i32) == number => from_integer(number as i32),
        tiny if tiny >> 32 == 0 => FIRST_TINY | tiny,
        bits => bits,
    }
}

/// Any cell as a plain number. A string is NaN.
#[inline]
pub fn number(cell: u64) -> f64 {
    match cell {
        _ if cell >> 32 == 0 => f64::from(cell as i32),
        FIRST_TINY.. => f64::from_bits(cell - FIRST_TINY),
        FIRST_BOXED.. => Numeral::of_cell(cell).map_or(f64::NAN, Numeral::number),
        _ => f64::from_bits(cell),
    }
}

/// A cell without its spelling, on one path through an instruction.
#[derive(Clone, Copy)]
pub enum Number<V> {
    Integer(V),
    Double(V),
}

#[inline(always)]
pub fn is_integer<E: Engine>(e: &mut E, cell: E::Value) -> bool {
    e.likely(e.has_tag(cell, 0))
}

#[inline(always)]
pub fn is_plain<E: Engine>(e: &mut E, cell: E::Value) -> bool {
    e.likely(e.equals(e.unary(Unary::IsBoxed, cell), 0))
}

impl<V: Copy> Number<V> {
    #[inline(always)]
    pub fn of<E: Engine<Value = V>>(e: &mut E, cell: V) -> Self {
        if e.shortcut(e.has_tag(cell, 0)) {
            Number::Integer(e.unary(Unary::Low, cell))
        } else if e.shortcut(e.equals(e.unary(Unary::IsBoxed, cell), 0)) {
            Number::Double(cell)
        } else {
            Number::Double(e.compute(|cell, _| number(cell).to_bits(), cell, cell))
        }
    }

    #[inline(always)]
    pub fn double<E: Engine<Value = V>>(self, e: &E) -> V {
        match self {
            Number::Integer(integer) => e.unary(Unary::IntegerToDouble, integer),
            Number::Double(double) => double,
        }
    }

    #[inline(always)]
    pub fn compare<E: Engine<Value = V>>(self, e: &E, relation: Relation, other: i32) -> V {
        match self {
            Number::Integer(integer) => e.compare(integer, relation, other),
            Number::Double(double) => {
                e.binary(Binary::CompareDoubles(relation), double, e.constant(f64::from(other).to_bits()))
            }
        }
    }
}

/// The cell of a double, which stays one even if it is whole.
#[inline(always)]
fn double_cell<E: Engine>(e: &mut E, double: E::Value) -> E::Value {
    let is_zero = e.equals(e.unary(Unary::Low, double), 0);
    let is_large = e.compare(e.unary(Unary::High, double), Relation::NotEqual, 0);
    if e.likely(e.binary(Binary::Or, is_large, is_zero)) {
        double
    } else {
        e.compute(|tiny, _| FIRST_TINY | tiny, double, double)
    }
}

/// The number as a 32-bit integer, if that loses nothing.
#[inline(always)]
fn narrowed<E: Engine>(e: &mut E, number: Number<E::Value>) -> Option<E::Value> {
    let double = match number {
        Number::Integer(integer) => return Some(integer),
        Number::Double(double) => double,
    };
    let integer = e.unary(Unary::DoubleToInteger, double);
    let back = e.unary(Unary::IntegerToDouble, integer);
    e.likely(e.binary(Binary::CompareDoubles(Relation::Equal), back, double)).then_some(integer)
}

#[inline(always)]
pub fn negate<E: Engine>(e: &mut E, number: Number<E::Value>) -> E::Value {
    calculate(e, Arithmetic::Subtract, Number::Integer(e.integer(0)), number)
}

#[inline(always)]
pub fn odd<E: Engine>(e: &mut E, number: Number<E::Value>) -> E::Value {
    if let Some(integer) = narrowed(e, number) {
        return e.binary(Binary::And, integer, e.integer(1));
    }
    let double = number.double(e);
    e.compute(|double, _| cell(f64::from_bits(double).abs() % 2.0), double, double)
}

/// Adds, subtracts or multiplies.
#[inline(always)]
fn calculate<E: Engine>(
    e: &mut E,
    operation: Arithmetic,
    left: Number<E::Value>,
    right: Number<E::Value>,
) -> E::Value {
    let in_doubles = |e: &E| e.binary(Binary::Double(operation), left.double(e), right.double(e));
    let (Number::Integer(first), Number::Integer(second)) = (left, right) else {
        return double_cell(e, in_doubles(e));
    };
    let (exactly, overflows) = match operation {
        Arithmetic::Add => (Binary::Add, Binary::AddOverflows),
        Arithmetic::Subtract => (Binary::Subtract, Binary::SubtractOverflows),
        _ => (Binary::Multiply, Binary::MultiplyOverflows),
    };
    if e.likely(e.equals(e.binary(overflows, first, second), 0)) {
        e.binary(exactly, first, second)
    } else {
        in_doubles(e)
    }
}

/// The whole quotient or the whole remainder. Both are integers again whenever they can be.
#[inline(always)]
fn divide<E: Engine>(
    e: &mut E,
    operation: Binary,
    dividend: E::Value,
    left: Number<E::Value>,
    right: Number<E::Value>,
) -> Computed<E> {
    if let (Number::Integer(left), Number::Integer(right)) = (left, right)
        && e.likely(e.binary(Binary::Below, e.integer(1), e.plus(right, 1)))
    {
        return Ok(e.binary(operation, left, right));
    }
    e.require(right.compare(e, Relation::NotEqual, 0), &DIVISION_BY_ZERO, &[dividend])?;
    let has_small_divisor = matches!(right, Number::Integer(_));
    let (left, right) = (left.double(e), right.double(e));
    if operation == Binary::Remainder {
        let rest = if has_small_divisor { small_remainder(e, left, right) } else { None };
        return Ok(rest.unwrap_or_else(|| e.compute(whole_remainder, left, right)));
    }
    let quotient = e.unary(Unary::DoubleTruncate, e.binary(Binary::Double(Arithmetic::Divide), left, right));
    Ok(narrowed(e, Number::Double(quotient)).unwrap_or(quotient))
}

/// The whole remainder by a 32-bit integer, without a call, if the dividend lies within 2^52 of zero.
///
/// A quotient `a / b` of whole numbers is at least `1 / b` short of the next whole number `k`. Rounding adds at most
/// `k / 2^53`, which is less while `k * b < 2^53`. So the truncated quotient is exact, and so is all that follows.
#[inline(always)]
fn small_remainder<E: Engine>(e: &mut E, dividend: E::Value, divisor: E::Value) -> Option<E::Value> {
    const BOUND: f64 = (1_u64 << 52) as f64;
    for (relation, bound) in [(Relation::Less, BOUND), (Relation::Greater, -BOUND)] {
        if !e.likely(e.binary(Binary::CompareDoubles(relation), dividend, e.constant(bound.to_bits()))) {
            return None;
        }
    }
    let apply = |operation, left, right| e.binary(Binary::Double(operation), left, right);
    let whole = e.unary(Unary::DoubleTruncate, dividend);
    let quotient = e.unary(Unary::DoubleTruncate, apply(Arithmetic::Divide, whole, divisor));
    let rest = apply(Arithmetic::Subtract, whole, apply(Arithmetic::Multiply, quotient, divisor));
    Some(e.unary(Unary::DoubleToInteger, rest))
}

/// The remainder of doubles is slow, so whole numbers take that of long integers.
fn whole_remainder(left: u64, right: u64) -> u64 {
    let (left, right) = (f64::from_bits(left), f64::from_bits(right));
    let whole = |number: f64| Some(number as i64).filter(|&long| long as f64 == number && long != i64::MAX);
    match whole(left).zip(whole(right)).and_then(|(left, right)| left.checked_rem(right)) {
        Some(rest) => cell(rest as f64),
        None => cell((left % right).trunc()),
    }
}

/// The cell that an operator with two operands makes of two cells.
#[inline(always)]
pub fn combine<E: Engine>(e: &mut E, kind: Kind, left_cell: E::Value, right_cell: E::Value) -> Computed<E> {
    let (right, left) = (Number::of(e, right_cell), Number::of(e, left_cell));
    Ok(match (kind, left, right) {
        (Kind::Arithmetic(Arithmetic::Divide), ..) => divide(e, Binary::Divide, left_cell, left, right)?,
        (Kind::Arithmetic(operation), ..) => calculate(e, operation, left, right),
        (Kind::Comparison(relation), Number::Integer(left), Number::Integer(right)) => {
            e.binary(Binary::Compare(relation), left, right)
        }
        (Kind::Comparison(relation), ..) => {
            e.binary(Binary::CompareDoubles(relation), left.double(e), right.double(e))
        }
        (Kind::Remainder | Kind::Negate | Kind::Odd, ..) => {
            divide(e, Binary::Remainder, left_cell, left, right)?
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_gives_its_number_back() {
        let doubles = [0.5, -0.5, 2_147_483_648.0, -2_147_483_649.0, 5e-324, -5e-324, 2e-314, f64::INFINITY];
        for double in doubles {
            assert!(cell(double) >> 32 != 0 && number(cell(double)) == double, "{double:e}");
        }
        for integer in [0, 1, -1, i32::MAX, i32::MIN] {
            assert_eq!(cell(integer.into()), from_integer(integer));
            assert_eq!(number(from_integer(integer)), f64::from(integer));
        }
        assert!(number(cell(f64::NAN)).is_nan());
    }

    #[test]
    fn the_quick_remainder_is_that_of_doubles() {
        let numbers = [7.0, -7.0, 2.5, -1.0, 3e9, -3e9, 9.1e15, 2_f64.powi(63), -(2_f64.powi(63)), 1e300];
        for (left, right) in numbers.into_iter().flat_map(|left| numbers.map(|right| (left, right))) {
            let rest = number(whole_remainder(left.to_bits(), right.to_bits()));
            assert_eq!(rest, (left % right).trunc(), "{left} % {right}");
        }
    }
}
