//! All of a run but its cells, which are too many to copy.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Run;
use crate::diagnostic::Diagnostic;
use crate::fault::FaultCode;
use crate::layout::{Register, Space};
use crate::state::{Output, World};

/// A moment of a run that has not ended and whose input is recorded.
pub struct Bookmark {
    pub steps: u64,
    address: u32,
    registers: [i32; Register::COUNT],
    course_limits: [Option<u32>; Space::COUNT],
    input_position: usize,
    output: Output,
    issued: u32,
    released: BinaryHeap<Reverse<u32>>,
    deferred: Option<(FaultCode, Diagnostic)>,
    warned: Vec<&'static str>,
    announced: Option<u64>,
}

impl Bookmark {
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.released.len() * size_of::<u32>()
    }
}

impl Run {
    pub fn bookmark(&self) -> Bookmark {
        // Every field is named, so that a new one cannot be forgotten. Texts are only ever added.
        let World {
            heap: _,
            marks: _,
            texts: _,
            literals: _,
            careful_at: _,
            input,
            output,
            issued,
            released,
            deferred,
            warned,
        } = &self.state.world;
        Bookmark {
            steps: self.state.steps,
            address: self.state.address,
            registers: self.state.registers,
            course_limits: Space::ALL.map(|space| self.state.memory(space).course_limit),
            input_position: input.position,
            output: output.clone(),
            issued: *issued,
            released: released.clone(),
            deferred: deferred.clone(),
            warned: warned.clone(),
            announced: self.announced,
        }
    }

    /// Goes back to a bookmark, once the cells have been put back.
    pub fn return_to(&mut self, bookmark: &Bookmark) {
        let state = &mut self.state;
        (state.steps, state.address, state.registers) =
            (bookmark.steps, bookmark.address, bookmark.registers);
        for (space, course_limit) in Space::ALL.into_iter().zip(bookmark.course_limits) {
            let memory = state.memory_mut(space);
            memory.course_limit = course_limit;
            memory.cells.truncate(course_limit.map_or(usize::MAX, |limit| limit as usize));
        }
        let world = &mut state.world;
        world.input.position = bookmark.input_position;
        world.output.clone_from(&bookmark.output);
        world.issued = bookmark.issued;
        world.released.clone_from(&bookmark.released);
        world.deferred.clone_from(&bookmark.deferred);
        world.warned.clone_from(&bookmark.warned);
        (self.announced, self.ending) = (bookmark.announced, None);
    }
}
