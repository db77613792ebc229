//! What a PL/0 run keeps besides its registers and cells.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use pilha_isa::state::Extension;

#[derive(Clone, Debug, Default)]
pub struct Pl0State {
    /// The allocator's queue of single cells that were given back, earliest first. Some may have been taken again.
    pub released: BinaryHeap<Reverse<i32>>,
    /// The address of the first `&ASSERT_TOS` that failed. The run goes on, and faults when it would have finished.
    pub failed_assertion: Option<u32>,
}

impl Extension for Pl0State {
    fn duplicate(&self) -> Box<dyn Extension> {
        Box::new(self.clone())
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.released.len() * size_of::<i32>()
    }
}
