//! Recognises the calling convention of a program whose machine has no stack and no call, as the Tiny Machine has none.
//!
//! - A *call* is a jump that closely follows a store of the address after it.
//! - Where there are calls, a *return* is a jump to a computed address.
//! - The *frame pointer* is a cell that steps by constants and is the base of more accesses than any other such cell.
//!
//! These are guesses, and no result depends on them. A call or a return goes to the same target as the jump does, and
//! `translate::frame_pointer` says why any cell may serve as the frame pointer.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use pilha_exec::interpretable::Interpretable;
use pilha_exec::recorder::{End, MicroOperation, Path, Recording};
use pilha_isa::machine::Switches;
use pilha_isa::meaning::{Binary, Transfer, Unary};
use pilha_isa::space::{Register, Space};
use pilha_isa::state::State;

/// Every instruction is recorded for this, which a larger program would take long to earn back.
const MOST_INSTRUCTIONS: usize = 4096;
/// How many instructions may lie between the store of a return address and its call.
const LONGEST_CALL_SEQUENCE: usize = 4;

/// A cell at a constant address.
type Cell = (Space, i32);

#[derive(Clone, Copy, Debug)]
pub struct FramePointer {
    pub space: Space,
    pub address: i32,
    pub points_into: Space,
    /// One that the machine does not use. In the profile and in compiled code it stands for the cell.
    pub register: usize,
}

#[derive(Debug, Default)]
pub struct Convention {
    /// By address, the jumps that are calls or returns.
    transfers: BTreeMap<u32, Transfer>,
    pub frame_pointer: Option<FramePointer>,
}

/// Where a temporary comes from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Constant(i32),
    /// That cell, perhaps plus a constant.
    Cell(Cell),
    /// A cell at a computed address.
    Loaded,
    Other,
}

/// What all instructions so far do with cells at constant addresses.
#[derive(Default)]
struct Survey {
    /// How often a cell is the base of an access to a space.
    bases: BTreeMap<(Cell, Space), u32>,
    stepped: BTreeSet<Cell>,
    calculated: BTreeSet<Cell>,
    /// Spaces that are also accessed at computed addresses.
    indexed: BTreeSet<Space>,
    /// The constants that were stored, each with the index of the last instruction that did.
    stored: BTreeMap<i32, usize>,
}

impl Survey {
    /// Returns the target, if the instruction always jumps.
    fn follow(&mut self, path: &Path, index: usize, mut origins: Vec<Origin>) -> Option<Origin> {
        let mut jump = None;
        for &operation in &path.operations {
            if let MicroOperation::Go(Transfer::Jump, target) = operation {
                jump = Some(origins[target.0]);
            }
            origins.push(self.note(operation, index, &origins));
        }
        if let End::Fork(fork) = &path.end {
            self.follow(&fork.yes, index, origins.clone());
            self.follow(&fork.no, index, origins);
        }
        jump.filter(|_| matches!(path.end, End::Completes))
    }

    fn note(&mut self, operation: MicroOperation, index: usize, origins: &[Origin]) -> Origin {
        match operation {
            MicroOperation::Constant(bits) => Origin::Constant(bits as i32),
            MicroOperation::Speculate(value) | MicroOperation::Unary(Unary::Low, value) => origins[value.0],
            MicroOperation::Binary(Binary::Add | Binary::Subtract, left, right) => {
                match (origins[left.0], origins[right.0]) {
                    (cell @ Origin::Cell(_), Origin::Constant(_))
                    | (Origin::Constant(_), cell @ Origin::Cell(_)) => cell,
                    _ => Origin::Other,
                }
            }
            MicroOperation::Load(space, address) => {
                self.access(space, origins[address.0]).map_or(Origin::Loaded, Origin::Cell)
            }
            MicroOperation::Store(space, address, value) => {
                match (self.access(space, origins[address.0]), origins[value.0]) {
                    (_, Origin::Constant(constant)) => _ = self.stored.insert(constant, index),
                    (Some(cell), Origin::Cell(source)) if cell == source => _ = self.stepped.insert(cell),
                    (Some(cell), Origin::Other) => _ = self.calculated.insert(cell),
                    _ => {}
                }
                Origin::Other
            }
            _ => Origin::Other,
        }
    }

    /// Returns the cell, if its address is a constant.
    fn access(&mut self, space: Space, address: Origin) -> Option<Cell> {
        match address {
            Origin::Constant(address) => return Some((space, address)),
            Origin::Cell(base) => *self.bases.entry((base, space)).or_default() += 1,
            Origin::Loaded | Origin::Other => {}
        }
        self.indexed.insert(space);
        None
    }

    fn frame_pointer(&self, register: usize) -> Option<FramePointer> {
        let may_be = |&(&(cell, _), _): &(&(Cell, Space), &u32)| {
            self.stepped.contains(&cell)
                && !self.calculated.contains(&cell)
                && !self.indexed.contains(&cell.0)
        };
        let (&((space, address), points_into), _) =
            self.bases.iter().filter(may_be).max_by_key(|&(_, &uses)| uses)?;
        (register < Register::COUNT).then_some(FramePointer { space, address, points_into, register })
    }
}

impl Convention {
    pub fn find(machine: &dyn Interpretable, switches: Switches) -> Self {
        let layout = machine.layout();
        let has_stack = layout.registers.iter().any(|register| register.points_into.is_some());
        if has_stack || layout.code.len() > MOST_INSTRUCTIONS {
            return Convention::default();
        }
        let (mut record, mut survey, mut transfers) =
            (machine.recordings(switches), Survey::default(), BTreeMap::new());
        for (index, address) in machine.addresses().into_iter().enumerate() {
            let Recording { root, next } = record(address);
            let target = survey.follow(&root, index, Vec::new());
            let is_call =
                survey.stored.get(&(next as i32)).is_some_and(|at| index - at <= LONGEST_CALL_SEQUENCE);
            match target {
                Some(_) if is_call => _ = transfers.insert(address, Transfer::Call),
                Some(Origin::Constant(_)) | None => {}
                Some(_) => _ = transfers.insert(address, Transfer::Return),
            }
        }
        if !transfers.values().any(|&transfer| transfer == Transfer::Call) {
            return Convention::default();
        }
        Convention { transfers, frame_pointer: survey.frame_pointer(layout.registers.len()) }
    }

    /// What the instruction at an address is taken for, which has made this transfer.
    pub fn transfer(&self, address: u32, made: Option<Transfer>) -> Option<Transfer> {
        made.map(|made| self.transfers.get(&address).copied().unwrap_or(made))
    }

    /// The same for its recording.
    pub fn relabel(&self, address: u32, recording: Recording) -> Recording {
        let (Some(&transfer), End::Completes) = (self.transfers.get(&address), &recording.root.end) else {
            return recording;
        };
        let relabel = |&operation| match operation {
            MicroOperation::Go(_, target) => MicroOperation::Go(transfer, target),
            other => other,
        };
        let operations = recording.root.operations.iter().map(relabel).collect();
        Recording { root: Rc::new(Path { operations, end: End::Completes }), ..recording }
    }

    /// The machine's registers, and the frame pointer among them.
    pub fn registers(&self, state: &State) -> [i32; Register::COUNT] {
        let mut registers = state.registers;
        if let Some(FramePointer { space, address, register, .. }) = self.frame_pointer {
            registers[register] = state.memory(space).get(address) as i32;
        }
        registers
    }
}
