//! What is known at one point of a region.

use pilha_isa::space::{Register, Space};

use super::duplication::Lineage;
use super::facts::Facts;
use crate::ir::{BlockId, ExitId, WindowId};
use crate::values::Value;

/// A cell whose address is a constant, or a constant offset from its stack's window.
///
/// The order is that of the addresses, because a window lies above the constant addresses in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub space: Space,
    pub in_window: bool,
    pub offset: i32,
}

impl Place {
    /// Whether it is that place, or a later one of the same sort.
    pub fn follows(self, first: Place) -> bool {
        (self.space, self.in_window) == (first.space, first.in_window) && self.offset >= first.offset
    }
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

/// A cell with a computed address that has been loaded or stored, and not possibly changed since.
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
    pub lineage: Lineage,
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
