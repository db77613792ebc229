//! *Loop ranges*: bounds on the integers that a block takes as parameters, above all on a loop's counters.
//!
//! A signature may name any bounds, since `jump_to` guards them on every edge that does not know them. All
//! else here only chooses bounds for which the guards of back edges and joins fold away:
//!
//! - A join takes the hull of its paths' bounds.
//! - A loop's head takes the hull of what comes in and what the back edges brought before anything was assumed.
//!   Where those had no lower bound, it tries that of the incoming value, which is right for a counter that rises.
//!   If the incoming value has none either, it speculates that the counter does not start below 0.
//! - A bound that a back edge does not keep is dropped for the next pass, so the assumptions still only weaken.

use pilha_isa::meaning::Relation;

use super::signature::{Binding, CellType};
use super::state::{PathState, PromotedCell};
use super::{Continues, Translator};
use crate::interval::Interval;
use crate::ir::{ExitReason, Speculation};
use crate::options::Optimisation;
use crate::values::{Format, Value};

/// A bound beyond this tells only that a value has not overflowed.
pub const FAR: i32 = 1 << 22;
/// Each lost bound costs a pass, and can cost another loop its own.
const PASSES_WITH_RANGES: usize = 8;

/// What a loop's head assumes of a cell that the body changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CounterRange {
    /// `None` if the cell is taken never to fall below its first value.
    low: Option<i32>,
    high: i32,
    /// A test or a guard in the body has bounded it, as one does a counter.
    is_tested: bool,
}

impl CounterRange {
    pub fn first_seen(seen: Interval) -> Self {
        let (Interval { low, high }, is_tested) = (seen, seen != Interval::ANY);
        CounterRange {
            low: (low > -FAR).then_some(low),
            high: if high < FAR { high } else { i32::MAX },
            is_tested,
        }
    }

    /// Drops each bound of the head that a back edge has not kept.
    pub fn weaken(&mut self, assumed: Interval, found: Interval) {
        if found.low < assumed.low {
            self.low = Some(i32::MIN);
        }
        if found.high > assumed.high {
            self.high = i32::MAX;
        }
    }

    fn with_incoming(self, incoming: Interval) -> Interval {
        let speculates = self.is_tested && incoming.low <= -FAR && incoming.high >= 0;
        let start = if speculates { 0 } else { incoming.low };
        Interval { low: start.min(self.low.unwrap_or(start)), high: self.high.max(incoming.high) }
    }
}

impl Translator<'_> {
    /// What the path knows of a cell's payload, if it is passed as an integer.
    pub(super) fn payload_range(&mut self, state: &PathState, value: Value, binding: Binding) -> Interval {
        let is_integer = matches!(binding, Binding::Parameter(CellType::Tagged(_, Format::Integer)));
        if is_integer && self.job.allows(Optimisation::LoopRanges) && self.follows_ranges() {
            self.known_range(state, value)
        } else {
            Interval::ANY
        }
    }

    pub(super) fn known_range(&mut self, state: &PathState, value: Value) -> Interval {
        let payload = self.values().low(value);
        state.facts.ranges.of(payload, &self.graph.values)
    }

    /// The bounds of a cell in every iteration of the loop at the current node.
    pub(super) fn range_at_head(
        &mut self,
        state: &PathState,
        cell: &PromotedCell,
        binding: Binding,
    ) -> Interval {
        let may_assume = matches!(binding, Binding::Parameter(CellType::Tagged(_, Format::Integer)))
            && self.job.allows(Optimisation::LoopRanges)
            && self.follows_ranges()
            && self.job.profile.trusts(Speculation::Ranges(self.address()))
            && self.fixpoint.passes < PASSES_WITH_RANGES;
        if !may_assume {
            return Interval::ANY;
        }
        let incoming = self.known_range(state, cell.value);
        let (place, assumptions) =
            (self.signature_place(&state.frame, cell.place), &self.fixpoint.assumptions[self.node]);
        let is_kept = !assumptions.written.contains(&place) && !self.region.nodes[self.node].is_in_recursion;
        if is_kept && !self.gains_window(&state.frame, place.space) {
            return incoming;
        }
        let counter = assumptions.ranges.get(&place);
        counter.map_or(Interval::ANY, |counter| counter.with_incoming(incoming))
    }

    /// Guards those bounds of a cell's payload that the path does not know.
    pub(super) fn guard_range(&mut self, state: &mut PathState, value: Value, range: Interval) -> Continues {
        if range == Interval::ANY {
            return Ok(());
        }
        let known = self.known_range(state, value);
        let sides = [
            (known.low < range.low, Relation::GreaterOrEqual, range.low),
            (known.high > range.high, Relation::LessOrEqual, range.high),
        ];
        for (_, relation, bound) in sides.into_iter().filter(|&(is_unknown, ..)| is_unknown) {
            let holds = self.values().compare(value, relation, bound);
            self.guard_here(state, holds, ExitReason::Speculation(Speculation::Ranges(self.address())))?;
        }
        Ok(())
    }
}
