//! Guards and their side exits.
//!
//! A *guard* tests an assumption. If that is false, its *side exit* restores a *checkpoint*: the state at
//! the start of an instruction. The interpreter goes on from there and decides what really happens. So a
//! guard may be stricter or earlier than the check that it stands for, which costs only time. It must
//! never be weaker, and nothing that the exit cannot undo may lie between the checkpoint and the guard.
//!
//! - *Exit sharing.* Guards use the exit of an earlier instruction until a store, a service or a branch
//!   clears `PathState::exit`. Up to then only SSA values have changed, and the interpreter repeats that work.
//!   An instruction that needs a guard after its own effect is left to the interpreter.
//! - *Guard elimination.* A condition that the path has tested is not tested again. See `facts`.
//! - *Range merging.* Two range checks of one value in one block become a check of their intersection, in the
//!   place of the first and with its exit. It implies both, and is only earlier than the second. A check
//!   for null merges likewise, as the range above 0. For an index that cannot be negative, `index < length` is
//!   both `length >= 0` and `index <u length`.
//! - *Widened overflow check.* For `0 <= k <= 16` and `b >= MAX - 16`, the guard `root + k <= b` becomes
//!   `root <= MAX - 32`. Then `root + k` does not wrap and is at most `MAX - 16`, so the old guard holds. All
//!   small steps from one root now ask the same, and only the first is tested. Likewise near `MIN`.

use pilha_isa::meaning::{Binary, Relation};

use super::state::{FrameState, PathState};
use super::{Continues, PathEnded, Translator};
use crate::ir::{ExitId, ExitReason, SideExit, Statement, Terminator};
use crate::options::Optimisation;
use crate::values::{Expression, Value};

/// An older exit keeps old values alive, which costs more than a new exit saves.
const OLDEST_SHARED_EXIT: u32 = 24;

const SMALL_STEP: i32 = 16;
const RECENT_STATEMENTS: usize = 16;

impl Translator<'_> {
    pub(super) fn exit(&mut self, frame: &FrameState, address: Value, reason: ExitReason) -> ExitId {
        let stores = frame
            .cells
            .iter()
            .filter(|cell| cell.is_dirty)
            .map(|cell| (self.place_address(frame, cell.place), cell.value));
        let mut exit = SideExit {
            reason,
            address,
            registers: frame.registers,
            budget: frame.budget,
            stores: stores.collect(),
        };
        self.store_frame_pointer(&mut exit);
        self.graph.exits.push(exit)
    }

    pub(super) fn exit_at(&mut self, frame: &FrameState, address: u32, reason: ExitReason) -> ExitId {
        let address = self.values().integer(address as i32);
        self.exit(frame, address, reason)
    }

    /// An exit from which the interpreter will run the instruction under way.
    pub(super) fn rollback(&mut self, state: &mut PathState, reason: ExitReason) -> Continues<ExitId> {
        let now = self.node as u32;
        if let Some((exit, made)) = state.exit
            && self.graph.exits[exit].reason == reason
            && now - made <= OLDEST_SHARED_EXIT
            && self.job.allows(Optimisation::ExitSharing)
        {
            return Ok(exit);
        }
        let Some(checkpoint) = &state.checkpoint else {
            self.fixpoint.interpreted.insert(self.address());
            self.must_repeat = true;
            return Err(PathEnded);
        };
        let exit = self.exit_at(&checkpoint.frame, checkpoint.address, reason);
        state.exit = Some((exit, now));
        Ok(exit)
    }

    /// Ends the path, leaving the instruction under way to the interpreter.
    pub(super) fn bail_out(&mut self, state: &mut PathState, reason: ExitReason) -> PathEnded {
        if let Ok(exit) = self.rollback(state, reason) {
            self.graph.blocks[state.block].end = Terminator::Exit(exit);
        }
        PathEnded
    }

    pub(super) fn guard(&mut self, state: &mut PathState, condition: Value) -> Continues {
        let condition = state.facts.resolve(condition, self.values());
        if self.graph.values.bits(condition).is_none()
            && (self.fold_underflow_check(&state.frame, condition)
                || self.hoist_guard(condition)
                || self.hoist_range_check(state, condition))
        {
            self.learn(state, condition, true);
            return Ok(());
        }
        self.guard_here(state, condition, ExitReason::Guard)
    }

    /// For a check that a small step does not overflow, a stricter one that serves all small steps of its root.
    pub(super) fn widen_overflow_check(&mut self, condition: Value) -> Option<Value> {
        if !self.job.allows(Optimisation::OverflowWidening) {
            return None;
        }
        let values = &self.graph.values;
        let (test, holds) = values.polarity(condition);
        let Expression::Binary(Binary::Compare(relation), value, bound) = values.expression(test) else {
            return None;
        };
        let ((root, offset), bound) = (values.split(value), values.as_integer(bound)?);
        let (relation, bound) = match (relation, holds) {
            (Relation::Less, false)
                if bound <= i32::MIN + SMALL_STEP && (-SMALL_STEP..=0).contains(&offset) =>
            {
                (Relation::GreaterOrEqual, i32::MIN + 2 * SMALL_STEP)
            }
            (Relation::LessOrEqual, true)
                if bound >= i32::MAX - SMALL_STEP && (0..=SMALL_STEP).contains(&offset) =>
            {
                (Relation::LessOrEqual, i32::MAX - 2 * SMALL_STEP)
            }
            _ => return None,
        };
        Some(self.values().compare(root?, relation, bound))
    }

    /// A guard that is not moved elsewhere.
    pub(super) fn guard_here(
        &mut self,
        state: &mut PathState,
        condition: Value,
        reason: ExitReason,
    ) -> Continues {
        let condition = state.facts.resolve(condition, self.values());
        match self.graph.values.bits(condition) {
            Some(0) => return Err(self.bail_out(state, reason)),
            Some(_) => return Ok(()),
            None => {}
        }
        let exit = self.rollback(state, reason)?;
        if !self.merge_range_check(state, condition) && !self.merge_length_check(state, condition, exit) {
            let statement = self.guard_statement(condition, exit);
            self.emit(state, statement);
        }
        self.learn(state, condition, true);
        Ok(())
    }

    pub(super) fn guard_statement(&self, condition: Value, exit: ExitId) -> Statement {
        let (condition, expected) = self.graph.values.polarity(condition);
        Statement::Guard { condition, expected, exit }
    }

    /// The value that a condition confines, and the bounds as a first value and one past the last.
    fn checked_range(&self, condition: Value) -> Option<(Value, i64, i64)> {
        let values = &self.graph.values;
        let Expression::Binary(Binary::Below, index, count) = values.expression(condition) else {
            return None;
        };
        let ((root, offset), count) =
            (values.split(index), values.as_integer(count).filter(|&count| count >= 0)?);
        let (first, end) = (-i64::from(offset), i64::from(count) - i64::from(offset));
        (end <= i64::from(i32::MAX)).then_some((root?, first, end))
    }

    /// For `root == k` with `k <= first`, the values above `k`. From `first` on, they are those that fail it.
    fn range_above(&self, equality: Value, first: i64) -> Option<(Value, i64, i64)> {
        let Expression::Binary(Binary::Compare(Relation::Equal), root, excluded) =
            self.graph.values.expression(equality)
        else {
            return None;
        };
        let excluded = i64::from(self.graph.values.as_integer(excluded)?);
        (excluded <= first).then_some((root, excluded + 1, i64::MAX))
    }

    /// Makes `length >= 0`, just before `index <u length`, into `index < length`. Returns whether it did.
    fn merge_length_check(&mut self, state: &PathState, condition: Value, exit: ExitId) -> bool {
        let Expression::Binary(Binary::Below, index, length) = self.graph.values.expression(condition) else {
            return false;
        };
        let is_negative = self.values().compare(length, Relation::Less, 0);
        let follows = matches!(
            self.graph.blocks[state.block].statements.last(),
            Some(&Statement::Guard { condition, expected: false, exit: its_exit }) if (condition, its_exit) == (is_negative, exit)
        );
        // The index's sign must not follow from the guard that is replaced, so only its expression may show it.
        if !follows || self.graph.values.range(index).low < 0 || !self.job.allows(Optimisation::RangeMerging)
        {
            return false;
        }
        let is_less = self.values().binary(Binary::Compare(Relation::Less), index, length);
        let statement = self.guard_statement(is_less, exit);
        self.graph.blocks[state.block].statements.pop();
        self.emit(state, statement);
        true
    }

    /// Folds a range check into a recent one of the same value. Returns whether it did.
    fn merge_range_check(&mut self, state: &PathState, condition: Value) -> bool {
        if !self.job.allows(Optimisation::RangeMerging) {
            return false;
        }
        let Some((root, first, end)) = self.checked_range(condition) else { return false };
        let count = self.graph.blocks[state.block].statements.len();
        for position in (count.saturating_sub(RECENT_STATEMENTS)..count).rev() {
            if let Statement::Guard { condition, expected, exit } =
                self.graph.blocks[state.block].statements[position]
                && let Some((its_root, its_first, its_end)) =
                    if expected { self.checked_range(condition) } else { self.range_above(condition, first) }
                && its_root == root
            {
                let (first, end) = (first.max(its_first), end.min(its_end));
                let (index, count) = (
                    self.values().plus(root, -first as i32),
                    self.values().integer((end - first).max(0) as i32),
                );
                let both = self.values().binary(Binary::Below, index, count);
                self.graph.blocks[state.block].statements[position] = self.guard_statement(both, exit);
                return true;
            }
        }
        false
    }
}
