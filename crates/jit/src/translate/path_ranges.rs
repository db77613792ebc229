//! *Path ranges*: the bounds that a path's guards and branches have put on integers.
//!
//! They are facts, and hold where facts do. A comparison that they decide is not made. After `n >= 2` and
//! `n - 2 < 2`, a recursion's further tests of `n` all fold, and after `i < 100` nothing asks whether `i + 1` fits.
//!
//! Each step keeps every value that the integer can have. `range::of` gives up on arithmetic that could wrap,
//! and a bound on `root + k` is carried to `root` modulo 2^32. Bounds that contradict each other mean that the
//! path is never taken, and then any of them will do.

use pilha_isa::meaning::{Binary, Relation};

use crate::interval::Interval;
use crate::values::{Expression, Format, Value, Values, range};

/// Forgetting one only repeats a check.
const MOST: usize = 32;
/// How many operations are looked through.
const DEPTH: usize = 4;

#[derive(Clone, Debug, Default)]
pub struct PathRanges(Vec<(Value, Interval)>);

impl PathRanges {
    /// Bounds on a value's low half.
    pub fn of(&self, value: Value, values: &Values) -> Interval {
        self.within(value, values, if self.0.is_empty() { 0 } else { DEPTH })
    }

    fn within(&self, value: Value, values: &Values, depth: usize) -> Interval {
        let (expression, mut bounds) = (values.expression(value), values.range(value));
        if bounds.low == bounds.high {
            return bounds;
        }
        let (root, offset) = values.split(value);
        for &(other, known) in &self.0 {
            let (its_root, its_offset) = values.split(other);
            if its_root == root
                && let Some(moved) =
                    range::exact(Binary::Add, known, Interval::point(offset.wrapping_sub(its_offset)))
            {
                bounds = bounds.intersection(moved).unwrap_or(bounds);
            }
        }
        if depth > 0 && matches!(expression, Expression::Binary(..) | Expression::Select(..)) {
            let derived = range::of(expression, values, |operand| self.within(operand, values, depth - 1));
            bounds = bounds.intersection(derived).unwrap_or(bounds);
        }
        bounds
    }

    fn known(&self, value: Value) -> Option<Interval> {
        self.0.iter().find(|known| known.0 == value).map(|known| known.1)
    }

    /// The constant that a test, or a value at a constant distance from a bounded one, must be.
    pub fn decide(&self, value: Value, values: &Values) -> Option<i32> {
        if self.0.is_empty() || values.format(value) != Format::Integer {
            return None;
        }
        let both = |left, right| (self.of(left, values), self.of(right, values));
        let truth = match values.expression(value) {
            Expression::Binary(Binary::Compare(relation), left, right) => match (relation, both(left, right))
            {
                (Relation::Equal, (a, b)) if a.intersection(b).is_none() => false,
                (Relation::Equal, (a, b)) if a == b && a.low == a.high => true,
                (Relation::Less | Relation::LessOrEqual, (a, b)) if relation.holds(a.high, b.low) => true,
                (Relation::Less | Relation::LessOrEqual, (a, b)) if !relation.holds(a.low, b.high) => false,
                _ => return None,
            },
            // A test against an array's length stays, since `hoisting` finds the array by it.
            Expression::Binary(Binary::Below, index, count) => {
                let (index, count) = (self.of(index, values), values.as_integer(count)? as u32);
                (index.low >= 0 && (index.high as u32) < count).then_some(true)?
            }
            Expression::Binary(
                operation @ (Binary::AddOverflows | Binary::SubtractOverflows | Binary::MultiplyOverflows),
                left,
                right,
            ) => {
                let (left, right) = both(left, right);
                range::exact(operation, left, right).map(|_| false)?
            }
            _ => {
                let (root, offset) = values.split(value);
                let bounds = self.known(root?).filter(|bounds| bounds.low == bounds.high)?;
                return Some(bounds.low.wrapping_add(offset));
            }
        };
        Some(truth.into())
    }

    /// The same condition on this path, with `root + k < c` as `root < c - k` if the sum cannot wrap.
    pub fn without_offset(&self, condition: Value, values: &mut Values) -> Value {
        let (test, agrees) = values.polarity(condition);
        if let Expression::Binary(Binary::Compare(relation), sum, bound) = values.expression(test)
            && let ((Some(root), offset), Some(bound)) = (values.split(sum), values.as_integer(bound))
            && let Some(bound) = bound.checked_sub(offset).filter(|_| offset != 0)
            && range::exact(Binary::Add, self.of(root, values), Interval::point(offset)).is_some()
        {
            let test = values.compare(root, relation, bound);
            return if agrees { test } else { values.not(test) };
        }
        condition
    }

    pub fn learn(&mut self, condition: Value, holds: bool, values: &Values) {
        let (test, agrees) = values.polarity(condition);
        let Expression::Binary(operation, left, right) = values.expression(test) else { return };
        match (operation, holds == agrees) {
            (Binary::Compare(Relation::Less), true) => self.order(left, right, 1, values),
            (Binary::Compare(Relation::Less), false) => self.order(right, left, 0, values),
            (Binary::Compare(Relation::LessOrEqual), true) => self.order(left, right, 0, values),
            (Binary::Compare(Relation::LessOrEqual), false) => self.order(right, left, 1, values),
            // A cell's tag is pinned, and would only crowd out what matters.
            (Binary::Compare(Relation::Equal), true) if values.is_tag(left) => {}
            (Binary::Compare(Relation::Equal), true) => self.narrow(left, self.of(right, values), values),
            (Binary::Compare(Relation::Equal), false) => {
                let (Interval { low, high }, other) = (self.of(left, values), values.as_integer(right));
                let [above, below] = [low, high].map(|end| i64::from(Some(end) == other));
                self.confine(left, i64::from(low) + above, i64::from(high) - below, values);
            }
            (Binary::Below, true) => {
                let count = self.of(right, values);
                if count.low >= 0 {
                    self.confine(left, 0, i64::from(count.high) - 1, values);
                }
            }
            _ => {}
        }
    }

    /// Learns that `lesser + gap <= greater`.
    fn order(&mut self, lesser: Value, greater: Value, gap: i64, values: &Values) {
        let (least, most) = (self.of(lesser, values).low, self.of(greater, values).high);
        self.confine(lesser, i64::MIN, i64::from(most) - gap, values);
        self.confine(greater, i64::from(least) + gap, i64::MAX, values);
    }

    fn confine(&mut self, value: Value, low: i64, high: i64, values: &Values) {
        if let Some(bounds) = Interval::clipped(low, high) {
            self.narrow(value, bounds, values);
        }
    }

    /// Learns that a value lies within bounds.
    pub fn narrow(&mut self, value: Value, bounds: Interval, values: &Values) {
        let before = self.of(value, values);
        let Some(bounds) = before.intersection(bounds).filter(|&bounds| bounds != before) else { return };
        if let (Some(root), offset @ (..=-1 | 1..)) = values.split(value) {
            let known = self.of(root, values);
            let piece = |wrap: i64| {
                let shift = wrap - i64::from(offset);
                Interval::clipped(i64::from(bounds.low) + shift, i64::from(bounds.high) + shift)?
                    .intersection(known)
            };
            if let Some(hull) = [-1 << 32, 0, 1 << 32].into_iter().filter_map(piece).reduce(Interval::hull) {
                self.narrow(root, hull, values);
            }
            if self.of(value, values) == bounds {
                return;
            }
        }
        self.0.retain(|known| known.0 != value);
        if self.0.len() >= MOST {
            self.0.drain(..MOST / 4);
        }
        self.0.push((value, bounds));
    }

    pub fn keep_shared(&mut self, other: &PathRanges) {
        self.0.retain_mut(|(value, bounds)| {
            *bounds = bounds.hull(other.known(*value).unwrap_or(Interval::ANY));
            *bounds != Interval::ANY
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Options;

    const EDGES: [i32; 11] =
        [i32::MIN, i32::MIN + 1, i32::MIN + 3, -2, -1, 0, 1, 3, i32::MAX - 3, i32::MAX - 1, i32::MAX];
    const TESTS: [Binary; 4] = [
        Binary::Compare(Relation::Less),
        Binary::Compare(Relation::LessOrEqual),
        Binary::Compare(Relation::Equal),
        Binary::Below,
    ];

    /// Whatever is learnt from true statements about a number, its bounds hold it and decide nothing falsely.
    #[test]
    fn bounds_keep_the_value_at_the_edges_of_the_integers() {
        let mut decided = 0;
        for (start, number) in (0..40).flat_map(|start| EDGES.map(|number| (start, number))) {
            let (mut values, mut ranges) =
                (Values::with_capacity(0, &Options::default()), PathRanges::default());
            let leaf = values.leaf(Format::Integer, 0);
            for round in (0..12).map(|round| start * 53 + round * 197) {
                let (test, offset, bound) = (TESTS[round % 4], EDGES[round % 11], EDGES[round / 13 % 11]);
                let (sum, constant) = (values.plus(leaf, offset), values.integer(bound));
                let condition = values.binary(test, sum, constant);
                let holds = test.apply(number.wrapping_add(offset) as u64, bound as u64);
                let (inner, agrees) = values.polarity(condition);
                if let Some(truth) = ranges.decide(inner, &values) {
                    assert_eq!(
                        (truth != 0) == agrees,
                        holds != 0,
                        "{test:?} of {number} + {offset} and {bound}"
                    );
                    decided += 1;
                }
                ranges.learn(condition, holds != 0, &values);
                assert!(
                    Interval::point(number).is_within(ranges.of(leaf, &values)),
                    "{number} in {ranges:?}"
                );
            }
        }
        assert!(decided > 500, "only {decided} tests were decided");
    }
}
