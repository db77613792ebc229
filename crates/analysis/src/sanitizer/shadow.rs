//! What the sanitizer remembers of each value and each cell.

use std::collections::{BTreeMap, HashMap};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::frame_model::FrameModel;
use pilha_isa::layout::Layout;
use pilha_isa::meaning::Purpose;
use pilha_isa::space::Space;
use pilha_isa::stack::Stack;
use pilha_isa::state::{Refusal, State};

use super::Mode;
use super::fast_path::Undo;

/// Travels with a value: the instruction that made it, and a few flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mark(u32);

impl Mark {
    pub const NONE: Mark = Mark(0);
    /// Nothing wrote it. Its maker is the instruction that allocated its cell.
    pub const UNWRITTEN: u32 = 1 << 31;
    /// The instruction under way has computed it from a value with this mark.
    pub const DERIVED: u32 = 1 << 30;
    pub const REFERENCE: u32 = 1 << 29;
    pub const RETURN_ADDRESS: u32 = 1 << 28;
    /// The reference is to an array of bytes.
    pub const BYTES: u32 = 1 << 27;
    const MAKER: u32 = (1 << 27) - 1;

    #[inline(always)]
    pub fn made_at(address: u32) -> Mark {
        Mark(address + 1)
    }

    #[inline(always)]
    pub fn with(self, flag: u32) -> Mark {
        Mark(self.0 | flag)
    }

    #[inline(always)]
    pub fn is(self, flags: u32) -> bool {
        self.0 & flags == flags
    }

    #[inline(always)]
    pub fn maker(self) -> Option<u32> {
        (self.0 & Self::MAKER).checked_sub(1)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Use {
    #[default]
    Plain,
    /// Popped, or part of a frame that has returned: claiming it again does not make it written.
    Spent,
    Link,
    /// Stored to while it was above the top.
    Unclaimed,
    /// A variable, with the tags that it may hold as bits.
    Declared(u8),
    Block,
    Header,
    Freed,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Cell {
    pub mark: Mark,
    pub used_as: Use,
    /// The instruction that gave it its use.
    pub since: u32,
}

impl Cell {
    /// What a call stores. A return address among the operands is the program's to pop.
    #[inline(always)]
    pub fn linked(here: u32, purpose: Purpose) -> Self {
        let used_as = if purpose == Purpose::Push { Use::Plain } else { Use::Link };
        Cell { mark: Mark::made_at(here).with(Mark::RETURN_ADDRESS), used_as, since: here }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub base: i32,
    pub sized_at: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub cells: i32,
    pub header: i32,
    pub allocated_at: u32,
}

pub struct Shadow {
    pub(super) mode: Mode,
    pub(super) stack: Stack,
    pub(super) frames_apart: Option<FrameModel>,
    pub(super) frames_among_operands: Option<FrameModel>,
    pub(super) cells: [Vec<Cell>; Space::COUNT],
    /// The frames among the operands, outermost first.
    pub(super) frames: Vec<Frame>,
    /// The addresses of the unclaimed cells, and of some that were.
    pub(super) unclaimed: Vec<i32>,
    pub(super) blocks: BTreeMap<i32, Block>,
    /// Where the last block of each allocating instruction at each address was freed.
    pub(super) freed: HashMap<(i32, u32), u32>,
    /// The size of the objects that each instruction makes.
    pub(super) fields: BTreeMap<u32, i32>,
    /// The instruction before this one, and the last return.
    pub(super) previous: u32,
    pub(super) returned_at: Option<u32>,
    /// The mark of the value on which the instruction under way last stumbled.
    pub(super) culprit: Mark,
    /// The stores that the fast path takes back if it cannot complete its instruction.
    pub(super) earlier_stores: Vec<Undo>,
    /// The other instructions that the last report names.
    involved: Vec<(u32, Message)>,
    /// The cells that were marked in bulk since the host last asked.
    pub work: usize,
}

impl Shadow {
    pub(super) fn new(layout: &Layout, mode: Mode) -> Self {
        Shadow {
            mode,
            stack: layout.stack,
            frames_apart: layout.frames_apart(),
            frames_among_operands: layout.frames_among_operands(),
            cells: Default::default(),
            frames: vec![Frame { base: layout.stack.floor, sized_at: None }],
            unclaimed: Vec::new(),
            blocks: BTreeMap::new(),
            freed: HashMap::new(),
            fields: BTreeMap::new(),
            previous: 0,
            returned_at: None,
            culprit: Mark::NONE,
            earlier_stores: Vec::new(),
            involved: Vec::new(),
            work: 0,
        }
    }

    /// Memories grow only between instructions. Fails with the space for whose shadow the host has no memory.
    pub(super) fn prepare(&mut self, state: &State) -> Result<(), Space> {
        self.involved.clear();
        self.culprit = Mark::NONE;
        for (cells, space) in self.cells.iter_mut().zip(Space::ALL) {
            let length = state.memory(space).cells.len();
            if length > cells.len() {
                cells.try_reserve_exact(length - cells.len()).map_err(|_| space)?;
                cells.resize(length, Cell::default());
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn cell(&mut self, space: Space, address: i32) -> Option<&mut Cell> {
        self.cells[space as usize].get_mut(address as u32 as usize)
    }

    pub fn holds_reference(&self, space: Space, address: i32) -> bool {
        self.cells[space as usize]
            .get(address as u32 as usize)
            .is_some_and(|cell| cell.mark.is(Mark::REFERENCE))
    }

    /// The cells from `start` to before `end` that exist.
    pub(super) fn range(&mut self, space: Space, start: i32, end: i32) -> &mut [Cell] {
        let cells = &mut self.cells[space as usize];
        let end = (end.max(0) as usize).min(cells.len());
        let start = (start.max(0) as usize).min(end);
        self.work += (end - start) / 16;
        &mut cells[start..end]
    }

    #[cold]
    pub(super) fn report(
        &mut self,
        code: Code,
        message: Message,
        involved: &[(Option<u32>, &'static str)],
    ) -> Result<(), Refusal> {
        if self.mode == Mode::TrackOrigins {
            return Ok(());
        }
        let named = involved.iter().filter_map(|&(address, id)| Some((address?, Message::new(id))));
        self.involved = named.collect();
        Err(Refusal::fault(code, message))
    }

    /// A report about a value, which [`Shadow::blame`] completes.
    #[cold]
    pub(super) fn report_value(&mut self, code: Code, mark: Mark) -> Result<(), Refusal> {
        let reported = self.report(code, Message::new(code.name()), &[]);
        if reported.is_err() {
            self.culprit = mark;
        }
        reported
    }

    /// Adds to a fault the instructions that made what went wrong.
    pub fn blame(&mut self, fault: &mut Diagnostic) {
        if self.involved.is_empty() {
            let id = if self.culprit.is(Mark::UNWRITTEN) { "cell-never-written" } else { "value-made" };
            self.involved.extend(self.culprit.maker().map(|address| (address, Message::new(id))));
        }
        fault.involved.append(&mut self.involved);
    }
}
