//! All of a state but its cells, which are too many to copy.

use pilha_base::code::Code;

use super::{Extension, Output, State, World};
use crate::space::{Cell, Register, Space};

/// A moment of a state that is being recorded.
pub struct Snapshot {
    pub steps: u64,
    address: u32,
    registers: [i32; Register::COUNT],
    course_limits: [Option<u32>; Space::COUNT],
    input_position: usize,
    output: Output,
    extension: Option<Box<dyn Extension>>,
    warned: Vec<Code>,
}

impl Snapshot {
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.extension.as_ref().map_or(0, |extension| extension.bytes())
    }
}

impl State {
    /// Keeps the input, and notes what services overwrite, so that the run can go back.
    pub fn start_recording(&mut self) {
        self.world.input.is_recorded = true;
        self.world.heap.replaced = Some(Vec::new());
        self.world.marks.replaced = Some(Vec::new());
    }

    /// The cells that services have written since the last call, with their old values.
    pub fn take_service_writes(&mut self) -> Vec<(Cell, u64)> {
        let mut writes = Vec::new();
        for space in [Space::Heap, Space::Marks] {
            let replaced = self.memory_mut(space).replaced.iter_mut().flat_map(|list| list.drain(..));
            writes.extend(replaced.map(|(address, old)| (Cell { space, address }, old)));
        }
        writes
    }

    pub fn snapshot(&self) -> Snapshot {
        // Every field is named, so that a new one cannot be forgotten. Texts are only ever added.
        let World {
            heap: _,
            marks: _,
            texts: _,
            literals: _,
            reference_at: _,
            input,
            output,
            extension,
            warned,
        } = &self.world;
        Snapshot {
            steps: self.steps,
            address: self.address,
            registers: self.registers,
            course_limits: Space::ALL.map(|space| self.memory(space).course_limit),
            input_position: input.position,
            output: output.clone(),
            extension: extension.clone(),
            warned: warned.clone(),
        }
    }

    /// Goes back to a snapshot, once the cells have been put back.
    pub fn restore(&mut self, snapshot: &Snapshot) {
        (self.steps, self.address, self.registers) = (snapshot.steps, snapshot.address, snapshot.registers);
        for (space, course_limit) in Space::ALL.into_iter().zip(snapshot.course_limits) {
            let memory = self.memory_mut(space);
            memory.course_limit = course_limit;
            memory.cells.truncate(course_limit.map_or(usize::MAX, |limit| limit as usize));
        }
        let world = &mut self.world;
        world.input.position = snapshot.input_position;
        world.output.clone_from(&snapshot.output);
        world.extension.clone_from(&snapshot.extension);
        world.warned.clone_from(&snapshot.warned);
    }
}
