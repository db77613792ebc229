//! The allocator of `pascal0` and `refint`, which hands out one cell at a time.
//!
//! Cells are issued in a fixed order, and the earliest free one is taken first. So that native code can do the
//! usual cases, the allocator keeps most of what it knows in `Space::Marks`:
//!
//! - While no cell is *released*, which is to say issued and free again, NEW takes the next *fresh* one.
//! - No released cell comes before the *cursor*. If the cursor's own cell is free, NEW takes it.
//! - The lowest bit of a cell's mark says that it is in use.
//! - DEL puts its cell on a linked list, unless it is *listed* already. The mark's other bits are the link.
//! - Only where the cursor's cell is in use does NEW search. It moves the list into a priority queue, whose cells
//!   stay listed. So every released cell is in the list or in the queue, just once.

use std::cmp::Reverse;

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::space::Space;
use pilha_isa::state::{Memory, Refusal, State, World};

use super::extension::Pl0State;

pub const FRESH: i32 = 0;
/// The link to the list's first cell. A link is twice the address of a mark.
pub const LIST: i32 = 1;
pub const CURSOR: i32 = 2;
/// How many cells are released.
pub const RELEASED: i32 = 3;
/// The mark of the cell at address 0.
pub const FIRST_MARK: i32 = 4;
pub const IN_USE: i32 = 1;
/// The link that ends the list. It is not 0, so that the last cell is seen to be listed.
const END: u64 = 2 * LIST as u64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// 0, 1, 2 in a heap of its own.
    Upwards,
    /// From the memory's last cell towards the stack, and never address 0.
    Downwards,
}

fn mark_of(marks: &Memory, address: i32) -> u64 {
    if address < 0 { 0 } else { marks.get(address.wrapping_add(FIRST_MARK)) }
}

fn is_in_use(marks: &Memory, address: i32) -> bool {
    mark_of(marks, address) & IN_USE as u64 != 0
}

fn set_mark(marks: &mut Memory, address: i32, mark: u64) {
    marks.put((address + FIRST_MARK) as usize, mark);
}

fn list(marks: &Memory) -> impl Iterator<Item = i32> {
    let follow = |link: u64| (link != END).then(|| (link / 2) as i32 - FIRST_MARK);
    std::iter::successors(follow(marks.get(LIST)), move |&at| follow(mark_of(marks, at) & !(IN_USE as u64)))
}

impl Order {
    /// From one cell to the next in the order. An address times this sorts as the order does.
    pub const fn step(self) -> i32 {
        match self {
            Order::Upwards => 1,
            Order::Downwards => -1,
        }
    }

    fn first(self, marks: &Memory) -> i32 {
        match self {
            Order::Upwards => 0,
            Order::Downwards => marks.limit() as i32 - FIRST_MARK - 1,
        }
    }

    pub fn boot(self, world: &mut World) {
        world.marks.put(FRESH as usize, self.first(&world.marks) as u64);
        world.marks.put(LIST as usize, END);
    }

    pub fn count_in_use(self, marks: &Memory) -> u64 {
        u64::from((marks.get(FRESH) as i32).abs_diff(self.first(marks))) - marks.get(RELEASED)
    }

    /// Asks for the cell and its mark to be allocated, if they are not yet.
    fn reach(self, world: &World, address: i32) -> Result<(), Refusal> {
        let outside = |space, address| Err(Refusal::Outside(space, address, &HEAP_EXHAUSTED));
        match self {
            Order::Downwards if address == 0 => outside(Space::Marks, world.marks.limit() as i32),
            Order::Upwards if address as usize >= world.heap.cells.len() => outside(Space::Heap, address),
            _ if (address + FIRST_MARK) as usize >= world.marks.cells.len() => {
                outside(Space::Marks, address + FIRST_MARK)
            }
            _ => Ok(()),
        }
    }

    pub fn allocate(self, world: &mut World) -> Result<u64, Refusal> {
        let [fresh, cursor, released] = [FRESH, CURSOR, RELEASED].map(|cell| world.marks.get(cell) as i32);
        let (address, pointer) = if released == 0 {
            self.reach(world, fresh)?;
            (fresh, FRESH)
        } else {
            world.marks.put(RELEASED as usize, released as u64 - 1);
            (if is_in_use(&world.marks, cursor) { self.search(world) } else { cursor }, CURSOR)
        };
        if self == Order::Upwards {
            world.heap.put(address as usize, 0);
        }
        let mark = mark_of(&world.marks, address);
        set_mark(&mut world.marks, address, mark | IN_USE as u64);
        world.marks.put(pointer as usize, (address + self.step()) as u64);
        Ok(address as u64)
    }

    /// The earliest released cell, of which there must be one.
    #[inline(never)]
    fn search(self, world: &mut World) -> i32 {
        let mut queue = std::mem::take(&mut world.extension_mut::<Pl0State>().released);
        queue.extend(list(&world.marks).map(|address| Reverse(address * self.step())));
        world.marks.put(LIST as usize, END);
        let earliest = loop {
            let address = queue.pop().expect("every released cell is listed").0 * self.step();
            let was_free = !is_in_use(&world.marks, address);
            // It is not listed any more.
            set_mark(&mut world.marks, address, IN_USE as u64);
            if was_free {
                break address;
            }
        };
        world.extension_mut::<Pl0State>().released = queue;
        earliest
    }

    pub fn free(self, World { marks, .. }: &mut World, address: u64) -> Result<u64, Refusal> {
        let address = address as i32;
        if !is_in_use(marks, address) {
            return Err(bad_free(address));
        }
        let mut link = mark_of(marks, address) - IN_USE as u64;
        if link == 0 {
            link = marks.get(LIST);
            marks.put(LIST as usize, 2 * (address + FIRST_MARK) as u64);
        }
        set_mark(marks, address, link);
        let released = marks.get(RELEASED);
        marks.put(RELEASED as usize, released + 1);
        if released == 0 || address * self.step() < marks.get(CURSOR) as i32 * self.step() {
            marks.put(CURSOR as usize, address as u64);
        }
        Ok(0)
    }
}

#[cold]
pub fn bad_free(address: i32) -> Refusal {
    Refusal::fault(Code::BadFree, Message::new("pl0-bad-free").with("address", address))
}

/// The addresses of the allocated cells, lowest first.
pub fn in_use(marks: &Memory) -> impl Iterator<Item = i32> {
    (0..marks.cells.len() as i32 - FIRST_MARK).filter(|&address| is_in_use(marks, address))
}

/// Each allocated cell of `space` as a block.
pub fn blocks(state: &State, space: Space) -> Vec<(u32, Vec<u64>)> {
    in_use(&state.world.marks).map(|address| (address as u32, vec![state.cell(space, address)])).collect()
}
