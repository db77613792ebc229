//! The allocator of `pascal0` and `refint`, which hands out one cell at a time.
//!
//! Cells are issued in a fixed order, and the earliest free one is taken first. Only the way from
//! that order to an address differs.

use std::cmp::Reverse;

use pilha_base::code::Code;
use pilha_base::diagnostic::Message;
use pilha_isa::fault::HEAP_EXHAUSTED;
use pilha_isa::space::Space;
use pilha_isa::state::{Refusal, State, World};

use super::extension::Pl0State;

#[derive(Clone, Copy)]
pub enum Order {
    /// 0, 1, 2 in a heap of its own.
    Upwards,
    /// From the memory's last cell towards the stack.
    Downwards,
}

impl Order {
    /// From a position in the order to its address, or back.
    fn flip(self, limit: u32, value: u32) -> u32 {
        match self {
            Order::Upwards => value,
            Order::Downwards => (limit - 1).wrapping_sub(value),
        }
    }

    #[inline(always)]
    pub fn allocate(self, world: &mut World) -> Result<u64, Refusal> {
        let (limit, marks, heap) = (world.marks.limit(), world.marks.cells.len(), world.heap.cells.len());
        let own = world.extension_mut::<Pl0State>();
        let position = own.released.peek().map_or(own.issued, |earliest| earliest.0);
        let address = match (self, self.flip(limit, position)) {
            (Order::Downwards, 0) => limit,
            (_, address) => address,
        };
        let (index, clears) = (address as usize, matches!(self, Order::Upwards));
        if index >= marks || (clears && index >= heap) {
            let space = if index >= marks { Space::Marks } else { Space::Heap };
            return Err(Refusal::Outside(space, address as i32, &HEAP_EXHAUSTED));
        }
        if own.released.pop().is_none() {
            own.issued += 1;
        }
        if clears {
            world.heap.put(index, 0);
        }
        world.marks.put(index, 1);
        Ok(address.into())
    }

    #[inline(always)]
    pub fn free(self, world: &mut World, address: u64) -> Result<u64, Refusal> {
        if world.marks.get(address as i32) == 0 {
            return Err(bad_free(address as i32));
        }
        world.marks.put(address as u32 as usize, 0);
        let position = self.flip(world.marks.limit(), address as u32);
        world.extension_mut::<Pl0State>().released.push(Reverse(position));
        Ok(0)
    }
}

#[cold]
pub fn bad_free(address: i32) -> Refusal {
    Refusal::fault(Code::BadFree, Message::new("pl0-bad-free").with("address", address))
}

/// Each allocated cell of `space` as a block.
pub fn blocks(state: &State, space: Space) -> Vec<(u32, Vec<u64>)> {
    let allocated = (0..).zip(&state.world.marks.cells).filter(|&(_, &mark)| mark != 0);
    allocated.map(|(address, _)| (address, vec![state.cell(space, address as i32)])).collect()
}
