use crate::space::{DEFAULT_HEAP_CELLS, DEFAULT_STACK_CELLS, MOST_CELLS, Size, SizedBy, SpaceLayout};

/// The user's choice of memory sizes, in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MemorySizes {
    pub stack: Option<u32>,
    pub heap: Option<u32>,
    /// Stop where the course's VM would, instead of warning.
    pub course_limits: bool,
}

/// One space's cells, allocated as the program reaches them.
///
/// Fast engines check an address against `cells.len()` alone. Growing, warning and faulting all
/// hide behind that one comparison, because `cells` never passes a size that has a consequence.
#[derive(Clone, Debug)]
pub struct Memory {
    pub cells: Vec<u64>,
    limit: u32,
    /// Where the course's VM would stop, until the program has gone beyond it.
    pub(crate) course_limit: Option<u32>,
    /// The addresses and old values of what services have overwritten, while a debugger wants them.
    pub(crate) replaced: Option<Vec<(i32, u64)>>,
}

impl Memory {
    const FIRST_ALLOCATION: usize = 512;

    pub(super) fn new(layout: &SpaceLayout, sizes: &MemorySizes) -> Self {
        let (chosen, generous) = match layout.sized_by {
            SizedBy::Stack => (sizes.stack, DEFAULT_STACK_CELLS),
            SizedBy::Heap => (sizes.heap, DEFAULT_HEAP_CELLS),
            SizedBy::Both => (sizes.stack.max(sizes.heap), DEFAULT_STACK_CELLS),
        };
        let (limit, course_limit) = match (layout.size, chosen) {
            (Size::Fixed(cells), _) | (_, Some(cells)) | (Size::Enforced(cells), None) => (cells, None),
            (Size::Course(cells), None) if sizes.course_limits => (cells, None),
            (Size::Course(cells), None) => (generous, Some(cells)),
            (Size::Open, None) => (generous, None),
        };
        let mut memory = Memory {
            cells: Vec::new(),
            limit: limit.min(MOST_CELLS) + layout.first,
            course_limit: course_limit.map(|cells| cells + layout.first),
            replaced: None,
        };
        memory.grow_quietly(Self::FIRST_ALLOCATION);
        memory
    }

    /// One past the highest address.
    pub fn limit(&self) -> u32 {
        self.limit
    }

    /// The cell, or 0 where the program has not been.
    pub fn get(&self, address: i32) -> u64 {
        self.cells.get(address as u32 as usize).copied().unwrap_or(0)
    }

    /// How a service writes a cell that exists. No engine sees the write, so it is noted here.
    #[inline]
    pub fn put(&mut self, address: usize, value: u64) {
        let old = std::mem::replace(&mut self.cells[address], value);
        if let Some(replaced) = &mut self.replaced {
            replaced.push((address as i32, old));
        }
    }

    /// Grows towards `length` as far as that has no consequence. Returns whether it grew.
    pub fn grow_quietly(&mut self, length: usize) -> bool {
        let length = length.min(self.course_limit.unwrap_or(self.limit) as usize);
        if length <= self.cells.len() {
            return false;
        }
        let Some(mut cells) = zeroed(length) else { return false };
        cells[..self.cells.len()].copy_from_slice(&self.cells);
        self.cells = cells;
        true
    }

    /// Makes an address below the limit exist, if the host has the memory. Returns the course's limit if this passes it.
    pub fn grow_to(&mut self, address: u32) -> Option<u32> {
        let passed = self.course_limit.take_if(|limit| address >= *limit);
        let (needed, present) = (address as usize + 1, self.cells.len());
        // Even the smaller step is a share of the size, so that growing a cell at a time stays linear.
        if !self.grow_quietly(needed.max(present * 4)) {
            self.grow_quietly(needed.max(present + present / 8));
        }
        passed
    }
}

/// Cells that cost nothing until they are touched, unlike those of `resize`. `None` if the host refuses them.
fn zeroed(length: usize) -> Option<Vec<u64>> {
    /// A large memory must leave this many cells' worth for the run's own small allocations, which cannot fail softly.
    const SPARE_CELLS: usize = 1 << 19;
    let cells = bytemuck::try_zeroed_vec(length).ok()?;
    if length > SPARE_CELLS {
        // Not zeros: an allocator that has this room at hand would write them all.
        let mut spare = Vec::<u64>::new();
        spare.try_reserve_exact(SPARE_CELLS).ok()?;
        std::hint::black_box(spare);
    }
    Some(cells)
}
