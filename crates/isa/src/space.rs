//! A machine's memories and registers.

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

/// Where a value is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    pub space: Space,
    pub address: i32,
}
