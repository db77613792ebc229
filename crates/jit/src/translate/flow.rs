//! What is known at one point of a region.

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

/// A cell that is held in a register.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub place: Place,
    pub value: Value,
    /// Memory has not been told yet.
    pub is_dirty: bool,
    /// When it was last used, on the translator's count of instructions.
    pub used: u32,
}

/// The machine's state as symbolic values: enough to leave native code from.
#[derive(Clone, Debug)]
pub struct Frame {
    pub registers: [Value; Register::COUNT],
    pub budget: Value,
    pub windows: [Option<WindowId>; Space::COUNT],
    /// In the order of their places.
    pub slots: Vec<Slot>,
}

impl Frame {
    pub fn slot(&self, place: Place) -> Option<&Slot> {
        self.slots.binary_search_by_key(&place, |slot| slot.place).ok().map(|index| &self.slots[index])
    }

    pub fn put(&mut self, slot: Slot) {
        match self.slots.binary_search_by_key(&slot.place, |slot| slot.place) {
            Ok(index) => self.slots[index] = slot,
            Err(index) => self.slots.insert(index, slot),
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
        let mut index = 0..;
        self.0.retain(|fact| index.next() < Some(same) || other.0.contains(fact));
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
pub struct Start {
    pub address: u32,
    pub frame: Frame,
}

#[derive(Clone, Debug)]
pub struct Flow {
    /// The block that is being written.
    pub block: BlockId,
    pub frame: Frame,
    pub facts: Facts,
    pub loaded: Vec<Loaded>,
    /// `None` once the instruction has done something that cannot be undone.
    pub start: Option<Start>,
    /// An exit to an earlier instruction, with its age. Until memory is written, all guards can share it.
    pub exit: Option<(ExitId, u32)>,
}

impl Flow {
    /// The frame is now that of the start of the instruction at `address`.
    pub fn begin(&mut self, address: u32) {
        // This happens several times for each instruction, so the old list's memory is used again.
        let mut slots = self.start.take().map(|start| start.frame.slots).unwrap_or_default();
        slots.clone_from(&self.frame.slots);
        self.start = Some(Start { address, frame: Frame { slots, ..self.frame } });
    }

    pub fn commit(&mut self) {
        self.start = None;
        self.exit = None;
    }
}
