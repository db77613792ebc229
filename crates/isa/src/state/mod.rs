//! Everything that a run changes. All engines share it, and leave it the same.

mod input;
mod memory;
mod output;
mod snapshot;
mod world;

pub use input::Input;
pub use memory::{Memory, MemorySizes};
pub use output::{Emitted, Notice, Output};
pub use snapshot::Snapshot;
pub use world::{Extension, Refusal, Texts, World};

use crate::layout::Layout;
use crate::space::{Register, Space};

#[derive(Clone, Debug)]
pub struct State {
    /// The address of the next instruction.
    pub address: u32,
    /// Completed instructions.
    pub steps: u64,
    pub registers: [i32; Register::COUNT],
    /// The stack, the frames and the globals, which no service can reach.
    pub private: [Memory; 3],
    pub world: World,
}

impl State {
    pub fn new(layout: &Layout, sizes: &MemorySizes, output: Output) -> Self {
        let [stack, frames, globals, heap, marks] = layout.spaces.map(|space| Memory::new(&space, sizes));
        let mut registers = [0; Register::COUNT];
        for (register, described) in registers.iter_mut().zip(&layout.registers) {
            *register = described.initial;
        }
        State {
            address: layout.entry,
            steps: 0,
            registers,
            private: [stack, frames, globals],
            world: World::new(heap, marks, Input::new(layout.code_page), output),
        }
    }

    #[inline(always)]
    pub fn memory(&self, space: Space) -> &Memory {
        match space {
            Space::Heap => &self.world.heap,
            Space::Marks => &self.world.marks,
            _ => &self.private[space as usize],
        }
    }

    #[inline(always)]
    pub fn memory_mut(&mut self, space: Space) -> &mut Memory {
        match space {
            Space::Heap => &mut self.world.heap,
            Space::Marks => &mut self.world.marks,
            _ => &mut self.private[space as usize],
        }
    }

    pub fn cell(&self, space: Space, address: i32) -> u64 {
        self.memory(space).get(address)
    }

    #[inline(always)]
    pub fn register(&self, register: Register) -> i32 {
        self.registers[register.0]
    }
}
