//! Bounds on integers that follow from their expressions alone.
//!
//! They remove overflow checks and comparisons whose result they decide. Only a block's parameter starts with
//! bounds, which every jump to the block has shown, so they hold wherever the value is computed.
//! Arithmetic that could wrap gets no bounds at all.

use pilha_isa::meaning::{Binary, Unary};

use super::{Expression, Value, Values};
use crate::interval::Interval;

const ANY: Interval = Interval::ANY;
const TRUTH: Interval = Interval { low: 0, high: 1 };

/// The bounds of a sum, difference or product, or `None` if it can overflow.
pub fn exact(operation: Binary, left: Interval, right: Interval) -> Option<Interval> {
    let apply = |a: i32, b: i32| match operation {
        Binary::Add | Binary::AddOverflows => a.checked_add(b),
        Binary::Subtract | Binary::SubtractOverflows => a.checked_sub(b),
        _ => a.checked_mul(b),
    };
    let corners = [
        apply(left.low, right.low)?,
        apply(left.low, right.high)?,
        apply(left.high, right.low)?,
        apply(left.high, right.high)?,
    ];
    corners.into_iter().map(Interval::point).reduce(Interval::hull)
}

/// The bounds of an expression, from those of its operands.
pub fn of(expression: Expression, values: &Values, range: impl Fn(Value) -> Interval) -> Interval {
    let (operation, left, right) = match expression {
        Expression::Constant(bits) => return Interval::point(bits as i32),
        Expression::Unary(Unary::IsBoxed, _) => return TRUTH,

        Expression::Select(_, yes, no) => return range(yes).hull(range(no)),
        Expression::Unary(..) | Expression::Leaf => return ANY,
        Expression::Binary(operation, left, right) => (operation, range(left), range(right)),
    };
    match operation {
        Binary::AddOverflows | Binary::SubtractOverflows | Binary::MultiplyOverflows | Binary::Below => TRUTH,
        Binary::Compare(_) | Binary::CompareFloats(_) | Binary::CompareDoubles(_) => TRUTH,
        Binary::Or if left.hull(right).hull(TRUTH) == TRUTH => TRUTH,
        _ if !values.has_ranges => ANY,
        Binary::Add | Binary::Subtract | Binary::Multiply => exact(operation, left, right).unwrap_or(ANY),
        Binary::Divide if right.low > 0 && right.low == right.high => {
            Interval { low: left.low / right.low, high: left.high / right.low }
        }
        Binary::Remainder if right.low > 0 => {
            Interval { low: if left.low < 0 { 1 - right.high } else { 0 }, high: right.high - 1 }
        }
        Binary::And if left.low >= 0 || right.low >= 0 => Interval {
            low: 0,
            high: [left, right]
                .iter()
                .filter(|side| side.low >= 0)
                .map(|side| side.high)
                .min()
                .unwrap_or(i32::MAX),
        },
        Binary::ShiftRight if right.low == right.high => {
            let count = right.low as u32;
            Interval { low: left.low.wrapping_shr(count), high: left.high.wrapping_shr(count) }
        }
        _ => ANY,
    }
}
