//! What is known at one point of a region.
//!
//! `Facts` remove guards that repeat an earlier test. A fact is about SSA values, and holds wherever the test
//! that gave it dominates. So a join keeps only the facts of all its paths, and a loop's head keeps those from
//! before the loop only if it dominates the loop. No fact crosses a back edge, where leaves get new values.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::{Register, Space};

use crate::ir::{BlockId, ExitId, WindowId};
use crate::values::{Expression, Value, Values};

/// A cell whose address is a constant, or a constant offset from its stack's window.
///
/// The order is that of the addresses, because a window lies above the constant addresses in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub space: Space,
    pub in_window: bool,
    pub offset: i32,
}

/// A cell that is promoted: its value is an SSA value, and memory may be behind.
#[derive(Clone, Copy, Debug)]
pub struct PromotedCell {
    pub place: Place,
    pub value: Value,
    /// Memory has not been told yet.
    pub is_dirty: bool,
    /// When it was last used, on the translator's count of instructions.
    pub used: u32,
}

/// The machine's state as symbolic values: enough to leave native code from.
#[derive(Clone, Debug)]
pub struct FrameState {
    pub registers: [Value; Register::COUNT],
    pub budget: Value,
    pub windows: [Option<WindowId>; Space::COUNT],
    /// In the order of their places.
    pub cells: Vec<PromotedCell>,
}

impl FrameState {
    pub fn cell(&self, place: Place) -> Option<&PromotedCell> {
        self.cells.binary_search_by_key(&place, |cell| cell.place).ok().map(|index| &self.cells[index])
    }

    pub fn put(&mut self, cell: PromotedCell) {
        match self.cells.binary_search_by_key(&cell.place, |cell| cell.place) {
            Ok(index) => self.cells[index] = cell,
            Err(index) => self.cells.insert(index, cell),
        }
    }
}

/// Values that guards and branches have pinned to constants. Values never change, so neither do these.
#[derive(Clone, Debug, Default)]
pub struct Facts(Vec<(Value, Value)>);

impl Facts {
    /// Forgetting one only repeats a check.
    const MOST: usize = 96;

    pub fn resolve(&self, value: Value, values: &mut Values) -> Value {
        if values.bits(value).is_some() {
            return value;
        }
        let (inner, agrees) = values.polarity(value);
        match self.0.iter().rev().find(|&&(known, _)| known == inner) {
            Some(&(_, constant)) if agrees => constant,
            Some(&(_, constant)) => values.not(constant),
            None => match values.expression(value) {
                Expression::Binary(Binary::Compare(Relation::Equal), left, right)
                    if let Some(&(_, constant)) = self.0.iter().find(|fact| fact.0 == left) =>
                {
                    values.binary(Binary::Compare(Relation::Equal), constant, right)
                }
                _ => value,
            },
        }
    }

    pub fn learn(&mut self, condition: Value, holds: bool, values: &mut Values) {
        let (inner, agrees) = values.polarity(condition);
        let holds = holds == agrees;
        if self.0.len() >= Self::MOST {
            self.0.drain(..Self::MOST / 4);
        }
        match values.expression(inner) {
            Expression::Binary(Binary::Compare(Relation::Equal), left, right)
                if holds && values.bits(right).is_some() =>
            {
                self.0.push((left, right))
            }
            _ if holds && !values.is_truth(inner) => {}
            _ => self.0.push((inner, values.integer(holds.into()))),
        }
    }

    /// The latest values known to be below a bound, each with its bound.
    pub fn bounds(&self, values: &Values) -> Vec<(Value, Value)> {
        let bound = |&(fact, truth): &(Value, Value)| match values.expression(fact) {
            Expression::Binary(Binary::Below, index, count) if values.bits(truth) == Some(1) => {
                Some((index, count))
            }
            _ => None,
        };
        self.0.iter().rev().filter_map(bound).take(4).collect()
    }

    pub fn keep_shared(&mut self, other: &Facts) {
        let same = self.0.iter().zip(&other.0).take_while(|(mine, theirs)| mine == theirs).count();
        let mut kept = same;
        for index in same..self.0.len() {
            if other.0.contains(&self.0[index]) {
                self.0[kept] = self.0[index];
                kept += 1;
            }
        }
        self.0.truncate(kept);
    }
}

/// A cell with a computed address that has been loaded, and not possibly changed since.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Loaded {
    pub space: Space,
    pub address: Value,
    pub value: Value,
}

/// The state before the instruction under way, to which a guard can go back.
#[derive(Clone, Debug)]
pub struct Checkpoint {
    pub address: u32,
    pub frame: FrameState,
}

#[derive(Clone, Debug)]
pub struct PathState {
    /// The block that is being written.
    pub block: BlockId,
    pub frame: FrameState,
    pub facts: Facts,
    pub loaded: Vec<Loaded>,
    /// `None` once the instruction has done something that cannot be undone.
    pub checkpoint: Option<Checkpoint>,
    /// An exit to an earlier instruction, with its age. Until memory is written, all guards can share it.
    pub exit: Option<(ExitId, u32)>,
}

impl PathState {
    /// The frame is now that of the start of the instruction at `address`.
    pub fn begin(&mut self, address: u32) {
        // This happens several times for each instruction, so the old list's memory is used again.
        let mut cells = self.checkpoint.take().map(|old| old.frame.cells).unwrap_or_default();
        cells.clone_from(&self.frame.cells);
        self.checkpoint = Some(Checkpoint { address, frame: FrameState { cells, ..self.frame } });
    }

    /// The instruction has had an effect on memory or the world, so no side exit can go back before it.
    pub fn commit(&mut self) {
        self.checkpoint = None;
        self.exit = None;
    }
}
