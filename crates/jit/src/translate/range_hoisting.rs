//! *Range hoisting*: a check `index <u count` is made once, before the loop, for every index that it can have.
//!
//! The count must be invariant, and the index a sum `base + t` of an invariant base and a part `t` that the path
//! has bounded, as true integers: `first <= t < limit + end`. There `first` and `end` are small constants, and
//! `limit` is 0, or the invariant value that the loop's own test compares its counter with. The preheader guards
//!
//! ```text
//! start <=u count    and    span <=u count - start       start = base + first,  span = limit + end - first
//! ```
//!
//! Where the check would have been made, `t` exists, so the true span is positive. It is also below 2^32, so the
//! machine's span is the true one. Then `index = start + (t - first)` with `t - first < span`, which is less
//! than `count` and does not wrap. The base itself may wrap freely.
//!
//! The guards can fail where the program would not, as when a search ends early. The loop is then compiled
//! again without them.

use pilha_isa::meaning::Binary;

use super::Translator;
use super::loop_ranges::FAR;
use super::state::PathState;
use crate::values::{Expression, Value};

/// The terms of one check that a preheader makes.
#[derive(Clone, Copy, Debug)]
pub struct CheckedRange {
    count: Value,
    base: Value,
    limit: Value,
    first: i64,
    end: i64,
}

impl CheckedRange {
    fn implies(&self, other: &CheckedRange) -> bool {
        (self.count, self.base, self.limit) == (other.count, other.base, other.limit)
            && self.first <= other.first
            && other.end <= self.end
    }
}

impl Translator<'_> {
    fn is_invariant(&self, value: Value) -> bool {
        self.preheader_for(value).is_some()
    }

    /// A value as the sum of an invariant base and a rest.
    fn split_invariant(&mut self, value: Value) -> (Value, Value) {
        let (operation, rest, term) = match self.graph.values.expression(value) {
            Expression::Binary(operation @ (Binary::Add | Binary::Subtract), rest, term)
                if self.is_invariant(term) =>
            {
                (operation, rest, term)
            }
            Expression::Binary(Binary::Add, term, rest) if self.is_invariant(term) => {
                (Binary::Add, rest, term)
            }
            _ => return (self.values().integer(0), value),
        };
        let (base, rest) = self.split_invariant(rest);
        (self.values().binary(operation, base, term), rest)
    }

    fn range_to_check(&mut self, state: &PathState, index: Value, count: Value) -> Option<CheckedRange> {
        let (orders, zero) = (state.facts.orders(&self.graph.values), self.values().integer(0));
        // In `while (j < n) { a[j] = 0; j = j + i; }` the test bounds `j + i` more tightly than it did `j`.
        let is_tested =
            orders.iter().any(|&(counter, ..)| self.graph.values.distance(counter, index).is_some());
        let (base, varying) = if is_tested { (zero, index) } else { self.split_invariant(index) };
        let (values, ranges) = (&self.graph.values, &state.facts.ranges);
        let (base, offset) = values.split(base);
        let tested = orders.into_iter().find_map(|(counter, limit, slack)| {
            let is_limit = self.is_invariant(limit) && values.bits(limit).is_none();
            // The index is `counter + distance` modulo 2^32, which is all that it needs to be.
            let distance = values.distance(counter, varying).filter(|_| is_limit)?;
            Some((ranges.of(counter, values).low, limit, i64::from(slack), distance))
        });
        let (low, limit, end, distance) = tested.unwrap_or_else(|| {
            let bounds = ranges.of(varying, values);
            (bounds.low, zero, i64::from(bounds.high) + 1, 0)
        });
        let shift = i64::from(offset) + i64::from(distance);
        let (first, end) = (i64::from(low) + shift, end + shift);
        let is_useful = first.abs().max(end.abs()) < FAR.into() && (base.is_some() || first >= 0);
        is_useful.then_some(CheckedRange { count, base: base.unwrap_or(zero), limit, first, end })
    }

    /// Returns whether the preheader now implies the condition, at this point of the path.
    pub(super) fn hoist_range_check(&mut self, state: &PathState, condition: Value) -> bool {
        let Expression::Binary(Binary::Below, index, count) = self.graph.values.expression(condition) else {
            return false;
        };
        let Some((head, block, _)) = self.preheader_for(count) else { return false };
        let Some(exit) = self.hoisted(head).and_then(|hoisted| hoisted.range_exit) else { return false };
        let Some(range) = self.range_to_check(state, index, count) else { return false };
        if self.hoisted(head).is_some_and(|hoisted| hoisted.checked.iter().any(|known| known.implies(&range)))
        {
            return true;
        }
        let values = self.values();
        let start = values.plus(range.base, range.first as i32);
        let span = values.plus(range.limit, (range.end - range.first) as i32);
        let room = values.binary(Binary::Subtract, count, start);
        let conditions = [(count, start), (room, span)].map(|(most, value)| {
            let exceeds = values.binary(Binary::Below, most, value);
            values.not(exceeds)
        });
        debug_assert!(conditions.iter().all(|&condition| self.is_invariant(condition)));
        let holds = conditions.iter().all(|&condition| self.graph.values.bits(condition) != Some(0))
            && conditions.iter().all(|&condition| self.guard_in_preheader(head, block, condition, exit));
        if holds && let Some(hoisted) = self.hoisted(head) {
            hoisted.checked.push(range);
        }
        holds
    }
}
