//! A region after optimisation: blocks of effects over pure values, ready for Cranelift.

use pilha_isa::meaning::{Binary, Function, Service};
use pilha_isa::space::{Register, Space};

use crate::profile::Interval;
use crate::values::{Value, Values};

pub type BlockId = usize;
pub type ExitId = usize;
pub type WindowId = usize;

/// A stretch of a stack around a value that is not known until the run, checked once for all the
/// accesses that are made at constant offsets from it.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub space: Space,
    pub root: Value,
    pub offsets: Option<Interval>,
    /// The offsets that an earlier window had checked already.
    pub inherited: Option<Interval>,
    /// Cells below this are also accessed by their constant addresses, so it must stay clear of them.
    pub floor: i32,
}

impl Window {
    /// The offsets to check, unless there is nothing to check.
    pub fn unchecked(&self) -> Option<Interval> {
        self.offsets.filter(|_| self.floor > 0 || self.offsets != self.inherited)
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
    /// The guard of one arm of a choice. It leaves if it `fails` and the arm `is_taken`, which is asked second.
    ArmGuard {
        fails: Value,
        is_taken: Value,
        exit: ExitId,
    },
    Open(WindowId, ExitId),
    /// A division by what may be zero elsewhere, and so must stay behind its guard.
    Divide(Value, Binary, Value, Value),
    Compute(Value, Function, Value, Value),
    Serve {
        result: Value,
        service: Service,
        argument: Value,
        exit: ExitId,
    },
}

#[derive(Clone, Debug, Default)]
pub enum Terminator {
    /// The block is still being written, or was abandoned.
    #[default]
    Open,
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
            Terminator::Exit(_) | Terminator::Open => [None; 2],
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

/// What was assumed at the head of the loop with this address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Guess {
    /// That checks and types hold before the loop as they did inside it.
    Before(u32),
    /// That a way in brings what the paths inside the region bring.
    WayIn(u32),
}

/// Why native code gives control back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Something happened that the profile did not foresee, or that only the interpreter does.
    Guard,
    Speculation(Guess),
    Window,
    Budget,
    /// The next instruction is not in the region.
    Boundary,
    /// A return to a caller that is not in the region.
    Return,
}

/// The state at the start of an instruction, as far as it is not in memory.
#[derive(Clone, Debug)]
pub struct Exit {
    pub reason: Reason,
    pub address: Value,
    pub registers: [Value; Register::COUNT],
    pub budget: Value,
    pub stores: Vec<(Address, Value)>,
}

pub struct Graph {
    pub values: Values,

    pub blocks: Vec<Block>,
    pub exits: Vec<Exit>,
    pub windows: Vec<Window>,
    /// The address at which each way in starts.
    pub entries: Vec<(u32, BlockId)>,
    /// The steps that may still be made after the longest stretch without a check.
    pub budget: Value,
}

impl Exit {
    pub const FIELDS: usize = Register::COUNT + 2;

    /// The registers, then the address and the budget, each as a value to write and an offset to add.
    ///
    /// Writing only roots keeps an exit small. But at the end of a loop's turn the sums exist, and
    /// the roots would have to be kept beside them.
    pub fn fields(&self, values: &Values) -> [(Option<Value>, i32); Exit::FIELDS] {
        std::array::from_fn(|index| {
            let value = *self.registers.iter().chain([&self.address]).nth(index).unwrap_or(&self.budget);
            if self.reason == Reason::Budget && values.bits(value).is_none() {
                (Some(value), 0)
            } else {
                values.split(value)
            }
        })
    }
}
