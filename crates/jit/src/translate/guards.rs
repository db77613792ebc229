//! Ways out of native code.

use pilha_isa::meaning::{Binary, Relation};

use super::flow::{Flow, Frame};
use super::{Continues, Left, Translator};
use crate::ir::{Exit, ExitId, Reason, Statement, Terminator};
use crate::values::{Expression, Value};

/// An older exit keeps old values alive, which costs more than a new exit saves.
const OLDEST_SHARED_EXIT: u32 = 24;
/// Further from the root, a comparison is not the test for an empty stack.
const NEAR_THE_TOP: i32 = 256;
const SMALL_STEP: i32 = 16;

impl Translator<'_> {
    pub(super) fn exit(&mut self, frame: &Frame, address: Value, reason: Reason) -> ExitId {
        let stores = frame
            .slots
            .iter()
            .filter(|slot| slot.is_dirty)
            .map(|slot| (self.slot_address(frame, slot.place), slot.value));
        let exit = Exit {
            reason,
            address,
            registers: frame.registers,
            budget: frame.budget,
            stores: stores.collect(),
        };
        self.graph.exits.push(exit);
        self.graph.exits.len() - 1
    }

    pub(super) fn exit_at(&mut self, frame: &Frame, address: u32, reason: Reason) -> ExitId {
        let address = self.values().integer(address as i32);
        self.exit(frame, address, reason)
    }

    /// An exit from which the interpreter will run the instruction under way.
    pub(super) fn rollback(&mut self, flow: &mut Flow, reason: Reason) -> Continues<ExitId> {
        let now = self.node as u32;
        if let Some((exit, _)) = flow.exit.filter(|&(exit, made)| {
            self.graph.exits[exit].reason == reason && now - made <= OLDEST_SHARED_EXIT
        }) {
            return Ok(exit);
        }
        let Some(start) = &flow.start else {
            self.lessons.interpreted.insert(self.address());
            self.must_repeat = true;
            return Err(Left);
        };
        let exit = self.exit_at(&start.frame, start.address, reason);
        flow.exit = Some((exit, now));
        Ok(exit)
    }

    /// Ends the path, leaving the instruction under way to the interpreter.
    pub(super) fn give_up(&mut self, flow: &mut Flow, reason: Reason) -> Left {
        if let Ok(exit) = self.rollback(flow, reason) {
            self.graph.blocks[flow.block].end = Terminator::Exit(exit);
        }
        Left
    }

    pub(super) fn guard(&mut self, flow: &mut Flow, condition: Value) -> Continues {
        let condition = flow.facts.resolve(condition, self.values());
        if self.graph.values.bits(condition).is_none()
            && (self.widen_window(&flow.frame, condition) || self.hoist_guard(condition))
        {
            flow.facts.learn(condition, true, self.values());
            return Ok(());
        }
        self.guard_here(flow, condition, Reason::Guard)
    }

    /// For a check that a small step does not overflow, a stricter one that serves all small steps of its root.
    pub(super) fn with_margin(&mut self, condition: Value) -> Option<Value> {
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

    /// A stack's pointer is not some address if the window shows a cell to exist that would then be at -1.
    fn widen_window(&mut self, frame: &Frame, condition: Value) -> bool {
        let values = &self.graph.values;
        let (equality, false) = values.polarity(condition) else { return false };
        let Expression::Binary(Binary::Compare(Relation::Equal), root, other) = values.expression(equality)
        else {
            return false;
        };
        let Some(other) = values.as_integer(other).filter(|_| !self.job.profile.is_cramped) else {
            return false;
        };
        let below = self.values().plus(root, !other);
        let place = self.pointers.stacks().find_map(|(space, _)| self.place_of(frame, space, below));
        place.is_some_and(|place| place.offset.abs() <= NEAR_THE_TOP && self.cover(frame, place))
    }

    pub(super) fn guard_here(&mut self, flow: &mut Flow, condition: Value, reason: Reason) -> Continues {
        let condition = flow.facts.resolve(condition, self.values());
        match self.graph.values.bits(condition) {
            Some(0) => return Err(self.give_up(flow, reason)),
            Some(_) => return Ok(()),
            None => {}
        }
        let exit = self.rollback(flow, reason)?;
        if self.tighten(flow, condition, exit).is_none() {
            let statement = self.guard_statement(condition, exit);
            self.emit(flow, statement);
        }
        flow.facts.learn(condition, true, self.values());
        Ok(())
    }

    pub(super) fn guard_statement(&self, condition: Value, exit: ExitId) -> Statement {
        let (condition, expected) = self.graph.values.polarity(condition);
        Statement::Guard { condition, expected, exit }
    }

    /// The value that a condition confines, and the bounds as a first value and one past the last.
    fn confinement(&self, condition: Value) -> Option<(Value, i64, i64)> {
        let values = &self.graph.values;
        let Expression::Binary(Binary::Below, index, count) = values.expression(condition) else {
            return None;
        };
        let ((root, offset), count) =
            (values.split(index), values.as_integer(count).filter(|&count| count >= 0)?);
        let (first, end) = (-i64::from(offset), i64::from(count) - i64::from(offset));
        (end <= i64::from(i32::MAX)).then_some((root?, first, end))
    }

    /// Folds a check of a range into an earlier one of the same value that leaves the same way.
    fn tighten(&mut self, flow: &Flow, condition: Value, exit: ExitId) -> Option<()> {
        let (root, first, end) = self.confinement(condition)?;
        let earlier = self.graph.blocks[flow.block].statements.iter().enumerate().rev().take(8).find_map(
            |(position, statement)| match *statement {
                Statement::Guard { condition, expected: true, exit: same } if same == exit => self
                    .confinement(condition)
                    .filter(|confined| confined.0 == root)
                    .map(|(_, first, end)| (position, first, end)),
                _ => None,
            },
        )?;
        let (first, end) = (first.max(earlier.1), end.min(earlier.2));
        let (index, count) =
            (self.values().plus(root, -first as i32), self.values().integer((end - first).max(0) as i32));
        let both = self.values().binary(Binary::Below, index, count);
        self.graph.blocks[flow.block].statements[earlier.0] = self.guard_statement(both, exit);
        Some(())
    }
}
