//! What engines need to know of a machine besides the meaning of its instructions.

use std::ops::Range;

use crate::meaning::Stack;

/// A separately addressed array of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Space {
    /// The data or expression stack.
    Stack,
    /// A second stack, for machines that keep frames apart.
    Frames,
    /// Global variables, or a bank of numbered registers.
    Globals,
    Heap,
    /// The machine's own records, such as which heap cells are in use. No program or person sees them.
    Marks,
}

impl Space {
    pub const COUNT: usize = 5;
    pub const ALL: [Space; Space::COUNT] =
        [Space::Stack, Space::Frames, Space::Globals, Space::Heap, Space::Marks];

    /// Services can change these spaces, so native code keeps none of their cells in registers.
    pub fn is_open_to_services(self) -> bool {
        matches!(self, Space::Heap | Space::Marks)
    }
}

/// One of a machine's few 32-bit pointer registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Register(pub usize);

impl Register {
    pub const COUNT: usize = 4;
}

#[derive(Clone, Copy, Debug)]
pub struct RegisterLayout {
    pub name: &'static str,
    pub initial: i32,
    /// The stack whose cells are addressed from this register. A stack's top is listed first.
    pub points_into: Option<Space>,
}

pub const DEFAULT_STACK_CELLS: u32 = 1 << 20;
pub const DEFAULT_HEAP_CELLS: u32 = 1 << 24;
/// The most that `--stack-size` and `--heap-size` accept.
pub const MOST_CELLS: u32 = 1 << 28;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// No flag changes it.
    Fixed(u32),
    /// A program can observe it, so going beyond is a fault.
    Enforced(u32),
    /// An accident of the course's VM: going beyond only warns.
    Course(u32),
    /// The course sets none.
    Open,
}

impl Size {
    pub fn is_fixed(self) -> bool {
        matches!(self, Size::Fixed(_))
    }
}

/// The flags that set a space's size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizedBy {
    Stack,
    Heap,
    /// One memory holds both the stack and the heap.
    Both,
}

#[derive(Clone, Copy, Debug)]
pub struct SpaceLayout {
    /// Its name in a trace.
    pub name: &'static str,
    /// The catalogue entry that names it in a sentence.
    pub title: &'static str,
    pub size: Size,
    pub sized_by: SizedBy,
    /// Cells below this address exist but do not count towards the size.
    pub first: u32,
    /// Its cells only ever hold 32-bit integers.
    pub integers_only: bool,
    /// How far from an array's reference its length is kept.
    pub length_at: i32,
}

impl SpaceLayout {
    pub const UNUSED: SpaceLayout = SpaceLayout::stack(Size::Fixed(0));

    pub const fn stack(size: Size) -> Self {
        SpaceLayout {
            name: "stack",
            title: "space-stack",
            size,
            sized_by: SizedBy::Stack,
            first: 0,
            integers_only: false,
            length_at: 0,
        }
    }

    pub const fn heap(size: Size) -> Self {
        SpaceLayout { sized_by: SizedBy::Heap, ..Self::stack(size).named("heap", "space-heap") }
    }

    pub const fn named(self, name: &'static str, title: &'static str) -> Self {
        SpaceLayout { name, title, ..self }
    }

    pub const fn of_integers(self) -> Self {
        SpaceLayout { integers_only: true, ..self }
    }

    pub const fn counted_from(self, first: u32) -> Self {
        SpaceLayout { first, ..self }
    }
}

/// What running just past the last instruction does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PastEnd {
    Finishes,
    Warns,
    Faults,
}

/// Where calls and variables live.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    /// There are no calls. Variables are declared, with their types, at the bottom of the stack.
    Flat,
    /// A call pushes its return address among the operands.
    Shared,
    /// Return addresses and frames have a stack of their own, whose first free cell `top` gives.
    /// Arguments and at most one result travel among the operands.
    Apart { top: Register, frame: Register },
    /// A call writes the links of a frame just above the operands, and the callee claims them.
    Linked { base: Register },
}

impl Convention {
    /// The cells that start a linked frame: the static link, the dynamic link and the return address.
    pub const LINKS: i32 = 3;
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// The addresses that hold code.
    pub code: Range<u32>,
    pub entry: u32,
    pub past_end: PastEnd,
    /// Jumping to the code's first address ends the run.
    pub ends_at_start: bool,
    pub registers: Vec<RegisterLayout>,
    pub spaces: [SpaceLayout; Space::COUNT],
    /// The stack that reports and traces show.
    pub stack: Stack,
    /// No instruction can read a cell above that stack's top.
    pub forgets_popped: bool,
    pub convention: Convention,
}

impl Layout {
    /// The targets at which a jump simply goes on.
    pub fn targets(&self) -> Range<u32> {
        let start = self.code.start + u32::from(self.ends_at_start);
        let end = self.code.end + u32::from(self.past_end != PastEnd::Faults);
        start..end.max(start)
    }

    pub fn space(&self, space: Space) -> &SpaceLayout {
        &self.spaces[space as usize]
    }

    /// The table of spaces, with those not given left unused.
    pub fn spaces(used: &[(Space, SpaceLayout)]) -> [SpaceLayout; Space::COUNT] {
        let mut spaces = [SpaceLayout::UNUSED; Space::COUNT];
        for &(space, layout) in used {
            spaces[space as usize] = layout;
        }
        spaces
    }
}
