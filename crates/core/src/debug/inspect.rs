//! What a machine tells the debugger. The state may be a broken program's, so no link is trusted.

use std::ops::Range;

use super::Preview;
use crate::diagnostic::Message;
use crate::layout::Space;
use crate::meaning::Stack;
use crate::state::{Cell, Datum, State};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    StaticLink,
    DynamicLink,
    ReturnAddress,
}

/// A frame's cell that the machine itself keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub role: Role,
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

    /// A call that has left only its return address.
    pub fn called(call: u32, entry: u32, Cell { space, address }: Cell) -> Self {
        let links = vec![Link { role: Role::ReturnAddress, address, frame: None }];
        Activation {
            call: Some(call),
            entry,
            base: None,
            cells: Cells { space, addresses: address..address + 1 },
            links,
        }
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

pub trait Inspect {
    /// Innermost first, and never none. An inner one has the higher addresses.
    fn activations<'a>(&'a self, state: &'a State) -> Items<'a, Activation>;

    /// The part of the stack that holds neither a frame nor globals.
    fn operands(&self, state: &State) -> Cells;

    /// They may be the outermost frame's variables.
    fn globals(&self, _state: &State) -> Cells {
        Cells::NONE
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
    fn foretell(&self, address: u32, preview: &Preview<'_>) -> Message;
}
