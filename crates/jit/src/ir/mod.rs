//! A region after optimisation: blocks of effects over pure values, ready for Cranelift.

pub mod dominators;
pub mod liveness;
mod print;
mod verify;

use std::fmt;

use cranelift_entity::{PrimaryMap, entity_impl};
use pilha_isa::meaning::{Binary, Function, Service};
use pilha_isa::space::{Register, Space};

use crate::interval::Interval;
use crate::values::{Value, Values};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BlockId(u32);
entity_impl!(BlockId, "block");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ExitId(u32);
entity_impl!(ExitId, "exit");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct WindowId(u32);
entity_impl!(WindowId, "window");

/// The cells of a stack around a value that is not known until the run. See `translate::windows`.
#[derive(Clone, Copy, Debug)]
pub struct StackWindow {
    pub space: Space,
    pub root: Value,
    pub offsets: Option<Interval>,
    /// The offsets that an earlier window had checked already.
    pub inherited: Option<Interval>,
    /// Cells below this are also accessed by their constant addresses, so it must stay clear of them.
    pub floor: i32,
}

impl StackWindow {
    /// The offsets to check, unless there is nothing to check.
    pub fn unchecked(&self) -> Option<Interval> {
        self.offsets.filter(|_| self.floor > 0 || self.offsets != self.inherited)
    }

    /// The check, as what to add to the root and the bound that the sum must be below, without sign.
    /// `translate::windows` derives it.
    pub fn comparison(&self, lengths: [i32; Space::COUNT]) -> Option<(i32, i32)> {
        let offsets = self.unchecked()?;
        let room = i64::from(lengths[self.space as usize])
            - i64::from(self.floor)
            - i64::from(offsets.high - offsets.low);
        Some((offsets.low - self.floor, room.max(0) as i32))
    }
}

/// A cell at the sum of an origin such as a window's root, an index, and a constant offset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    pub space: Space,
    pub origin: Option<Value>,
    pub index: Option<Value>,
    pub offset: i32,
}

impl Address {
    pub fn operands(self) -> impl Iterator<Item = Value> {
        self.origin.into_iter().chain(self.index)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Statement {
    ReadRegister(Value, Register),
    Load(Value, Address),
    Store(Address, Value),
    /// Leaves unless the condition is as expected.
    Guard {
        condition: Value,
        expected: bool,
        exit: ExitId,
    },
    /// The guard of an if-converted arm. It leaves if it `fails` and the arm `is_taken`, which is asked second.
    PredicatedGuard {
        fails: Value,
        is_taken: Value,
        exit: ExitId,
    },
    CheckWindow(WindowId, ExitId),
    /// A division by what may be zero elsewhere, and so must stay behind its guard.
    Divide(Value, Binary, Value, Value),
    Compute(Value, Function, Value, Value),
    /// Writes a value to `count` cells, which exist.
    Fill {
        first: Address,
        count: Value,
        value: Value,
    },
    /// The source may overlap the destination.
    Copy {
        source: Address,
        first: Address,
        count: Value,
    },
    Serve {
        result: Value,
        service: Service,
        argument: Value,
        exit: ExitId,
    },
}

impl Statement {
    /// The leaf that it defines.
    pub fn result(&self) -> Option<Value> {
        match *self {
            Statement::ReadRegister(result, _)
            | Statement::Load(result, _)
            | Statement::Divide(result, ..)
            | Statement::Compute(result, ..)
            | Statement::Serve { result, .. } => Some(result),
            Statement::Store(..)
            | Statement::Fill { .. }
            | Statement::Copy { .. }
            | Statement::Guard { .. }
            | Statement::PredicatedGuard { .. }
            | Statement::CheckWindow(..) => None,
        }
    }

    pub fn exit(&self) -> Option<ExitId> {
        match *self {
            Statement::Guard { exit, .. }
            | Statement::PredicatedGuard { exit, .. }
            | Statement::CheckWindow(_, exit)
            | Statement::Serve { exit, .. } => Some(exit),
            Statement::ReadRegister(..)
            | Statement::Load(..)
            | Statement::Store(..)
            | Statement::Fill { .. }
            | Statement::Copy { .. }
            | Statement::Divide(..)
            | Statement::Compute(..) => None,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub enum Terminator {
    /// The block is still being written, or was abandoned.
    #[default]
    Unfinished,
    Jump(BlockId, Vec<Value>),
    Branch {
        condition: Value,
        yes: BlockId,
        no: BlockId,
        yes_is_likely: bool,
    },
    Exit(ExitId),
}

impl Terminator {
    pub fn successors(&self) -> impl Iterator<Item = BlockId> {
        let successors = match *self {
            Terminator::Jump(target, _) => [Some(target), None],
            Terminator::Branch { yes, no, .. } => [Some(yes), Some(no)],
            Terminator::Exit(_) | Terminator::Unfinished => [None; 2],
        };
        successors.into_iter().flatten()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    /// Seldom run, so it is laid out of the way.
    pub is_cold: bool,
    pub parameters: Vec<Value>,
    pub statements: Vec<Statement>,
    pub end: Terminator,
}

impl Block {
    /// The statements, and apart from them the parts of a guard that comes just before a jump, since the two can be one.
    pub fn split_last_guard(&self) -> (&[Statement], Option<(Value, bool, ExitId)>) {
        match (self.statements.split_last(), &self.end) {
            (Some((&Statement::Guard { condition, expected, exit }, others)), Terminator::Jump(..)) => {
                (others, Some((condition, expected, exit)))
            }
            _ => (&self.statements, None),
        }
    }
}

/// What was assumed at the head of the loop with this address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Speculation {
    /// That checks and types hold before the loop as they did inside it.
    Preheader(u32),
    /// That an entry brings what the paths inside the region bring.
    Entry(u32),
    /// That its counters start within their ranges.
    Ranges(u32),
    /// That checks of indexes hold for the whole of those ranges.
    RangeChecks(u32),
}

/// Why native code gives control back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitReason {
    /// Something happened that the profile did not foresee, or that only the interpreter does.
    Guard,
    Speculation(Speculation),
    Window,
    Budget,
    /// The next instruction is not in the region.
    Boundary,
    /// A return to a caller that is not in the region.
    Return,
}

impl fmt::Display for ExitReason {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ExitReason::Guard => write!(formatter, "guard"),
            ExitReason::Speculation(Speculation::Preheader(head)) => {
                write!(formatter, "preheader of the loop at {head}")
            }
            ExitReason::Speculation(Speculation::Entry(head)) => {
                write!(formatter, "entry to the loop at {head}")
            }
            ExitReason::Speculation(Speculation::Ranges(head)) => {
                write!(formatter, "ranges of the loop at {head}")
            }
            ExitReason::Speculation(Speculation::RangeChecks(head)) => {
                write!(formatter, "range checks of the loop at {head}")
            }
            ExitReason::Window => write!(formatter, "stack window"),
            ExitReason::Budget => write!(formatter, "budget"),
            ExitReason::Boundary => write!(formatter, "end of the region"),
            ExitReason::Return => write!(formatter, "return"),
        }
    }
}

/// The state at the start of an instruction, as far as it is not in memory.
#[derive(Clone, Debug)]
pub struct SideExit {
    pub reason: ExitReason,
    pub address: Value,
    pub registers: [Value; Register::COUNT],
    pub budget: Value,
    pub stores: Vec<(Address, Value)>,
}

pub struct Graph {
    pub values: Values,
    pub blocks: PrimaryMap<BlockId, Block>,
    pub exits: PrimaryMap<ExitId, SideExit>,
    pub windows: PrimaryMap<WindowId, StackWindow>,
    /// The address at which each entry starts.
    pub entries: Vec<(u32, BlockId)>,
    /// The steps that may still be made after the longest path without a check.
    pub budget: Value,
}

impl SideExit {
    pub const FIELDS: usize = Register::COUNT + 2;

    /// The registers, then the address and the budget, each as a value to write and an offset to add.
    ///
    /// Writing only roots keeps an exit small. But at the end of a loop's iteration the sums exist, and
    /// the roots would have to be kept beside them.
    pub fn fields(&self, values: &Values) -> [(Option<Value>, i32); SideExit::FIELDS] {
        std::array::from_fn(|index| {
            let value = *self.registers.iter().chain([&self.address]).nth(index).unwrap_or(&self.budget);
            if self.reason == ExitReason::Budget && values.bits(value).is_none() {
                (Some(value), 0)
            } else {
                values.split(value)
            }
        })
    }
}
