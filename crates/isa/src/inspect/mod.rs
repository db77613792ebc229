//! What a machine tells the debugger. The state may be a broken program's, so no link is trusted.

mod frames;
mod preview;

use std::ops::Range;

pub use frames::{activations, backtrace};
use pilha_base::datum::Datum;
use pilha_base::diagnostic::Message;
pub use preview::{Names, Preview, prints};

use crate::frame_model::LinkRole;
use crate::machine::Machine;
use crate::space::{Cell, Space};
use crate::stack::Stack;
use crate::state::State;

/// Lazy, because a recursion can be a million calls deep.
pub type Items<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

/// Neighbouring cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cells {
    pub space: Space,
    pub addresses: Range<i32>,
}

impl Cells {
    pub const NONE: Cells = Cells { space: Space::Stack, addresses: 0..0 };

    /// What a stack holds from this address up. A broken program's top may lie beyond the memory.
    pub fn held(stack: Stack, from: i32, state: &State) -> Self {
        let end = stack.held(&state.registers).end.min(state.memory(stack.space).limit() as i32);
        Cells { space: stack.space, addresses: from.clamp(stack.floor, end.max(stack.floor))..end }
    }

    pub fn count(&self) -> usize {
        self.addresses.len()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Cell> + use<> {
        let space = self.space;
        self.addresses.clone().map(move |address| Cell { space, address })
    }

    pub fn contains(&self, cell: Cell) -> bool {
        cell.space == self.space && self.addresses.contains(&cell.address)
    }
}

/// A frame's cell that the machine itself keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub role: LinkRole,
    pub address: i32,
    /// The base of the frame that it leads to.
    pub frame: Option<i32>,
}

/// One call under way, or the main program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Activation {
    /// The address of the instruction that made the call.
    pub call: Option<u32>,
    /// Where its code starts.
    pub entry: u32,
    /// The address that its variables' offsets count from, if it has opened a frame.
    pub base: Option<i32>,
    /// Its links and its variables.
    pub cells: Cells,
    pub links: Vec<Link>,
}

impl Activation {
    /// A main program that has no cells.
    pub fn bare(entry: u32) -> Self {
        Activation { call: None, entry, base: None, cells: Cells::NONE, links: Vec::new() }
    }
}

/// How a block's cells are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// One element in each.
    Cells,
    /// One field of an object in each.
    Fields,
    /// So many signed bytes, four in each, with the first in its top byte.
    Bytes(usize),
}

/// An array, an object or another piece of the heap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// The value with which a program refers to it.
    pub reference: i32,
    pub shape: Shape,
    pub cells: Cells,
}

impl Block {
    /// How many elements or fields it has.
    pub fn length(&self) -> usize {
        if let Shape::Bytes(length) = self.shape { length } else { self.cells.count() }
    }

    /// The cell that holds an element.
    pub fn cell_of(&self, index: usize) -> Cell {
        let offset = if let Shape::Bytes(_) = self.shape { index / 4 } else { index };
        Cell { space: self.cells.space, address: self.cells.addresses.start + offset as i32 }
    }

    /// An element, given the value of its cell.
    pub fn element_in(&self, index: usize, cell: Datum) -> Datum {
        match (self.shape, cell) {
            (Shape::Bytes(_), Datum::Integer(word)) => Datum::Integer(word << (8 * (index % 4)) >> 24),
            (_, whole) => whole,
        }
    }
}

/// An instruction that opens or leaves a procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    Enter,
    Exit,
    Return,
}

/// The frame model says where the links are. A machine with calls adds what only its code can tell.
pub trait Inspect: Machine {
    /// The call that would return to what this cell holds.
    fn call_returning_to(&self, _cell: u64) -> Option<u32> {
        None
    }

    /// Where a call went, given that its callee has come as far as `reached`.
    fn callee(&self, _call: u32, reached: u32) -> u32 {
        reached
    }

    /// Where the main program's own instructions start.
    fn main_entry(&self) -> u32 {
        self.layout().entry
    }

    /// Whether only a call leads to this address. It is asked where the main program has no links.
    fn is_outside_main(&self, _address: u32) -> bool {
        false
    }

    /// How many cells from its base up the procedure at this address claims, if its first instructions say.
    fn frame_size(&self, _entry: u32) -> Option<i32> {
        None
    }

    /// The address may lie outside the code.
    fn boundary(&self, _address: u32) -> Option<Boundary> {
        None
    }

    /// The part of the stack that holds neither a frame nor globals.
    fn operands(&self, state: &State) -> Cells {
        frames::operands(self, state)
    }

    /// They may be the outermost frame's variables.
    fn globals(&self, state: &State) -> Cells {
        frames::globals(self, state)
    }

    /// The blocks in use.
    fn blocks<'a>(&'a self, _state: &'a State) -> Items<'a, Block> {
        Box::new(std::iter::empty())
    }

    fn block(&self, reference: i32, state: &State) -> Option<Block> {
        self.blocks(state).find(|block| block.reference == reference)
    }

    /// The name by which the call at this address looks up its callee.
    fn callee_name(&self, _call: u32) -> Option<String> {
        None
    }

    /// One sentence on the instruction at this address, which was tried and completes.
    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message;
}
