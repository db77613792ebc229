//! Keeps each stack's pointers at known offsets from its window, between instructions.
//!
//! Where the profile has always seen a pointer at one address, or at one distance from its stack's top, the
//! pointer is replaced by that expression, behind a guard that the two are equal. Accesses through it then
//! have places, and need no checks of their own.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::{Register, Space};

use super::duplication::Lineage;
use super::facts::Facts;
use super::state::{FrameState, PathState};
use super::{Continues, Translator};
use crate::ir::{ExitReason, Statement};
use crate::options::Optimisation;
use crate::profile::{Site, ValueProfile};
use crate::region::Node;
use crate::values::{Format, Value};

impl<'a> Translator<'a> {
    /// An entry at the current node, knowing nothing and with no window open.
    pub(super) fn entry(&mut self) -> PathState {
        let block = self.new_block();
        self.graph.entries.push((self.address(), block));
        let mut registers = [self.values().integer(0); Register::COUNT];
        for (index, register) in
            registers.iter_mut().enumerate().take(self.job.machine.layout().registers.len())
        {
            *register = self.leaf(Format::Integer);
            self.graph.blocks[block].statements.push(Statement::ReadRegister(*register, Register(index)));
        }
        let frame = FrameState {
            registers,
            budget: self.graph.budget,
            windows: [None; Space::COUNT],
            cells: Vec::new(),
        };
        let mut state = PathState {
            block,
            frame,
            facts: Facts::default(),
            loaded: Vec::new(),
            checkpoint: None,
            exit: None,
            lineage: Lineage::default(),
        };
        self.load_frame_pointer(&mut state);
        state.begin(self.address());
        state
    }

    /// After an entry or an unforeseen return, only the profile knows where the stacks are.
    pub(super) fn speculate_tops(&mut self, state: &mut PathState, node: usize) -> Continues {
        let &Node { address, starts_recursion, .. } = &self.region.nodes[node];
        // A recursion comes to every depth, though a short profile may have seen it at only one.
        let site = self.pointer_profile(address).filter(|_| !starts_recursion);
        for (space, top) in self.pointers.stacks() {
            let value = state.frame.registers[top];
            if self.graph.values.bits(value).is_some() {
                continue;
            }
            if let Some(constant) = site.and_then(|site| site.registers[top].always()) {
                let is_there = self.values().equals(value, constant);
                self.guard_here(state, is_there, ExitReason::Guard)?;
                for index in 0..Register::COUNT {
                    if let Some(distance) = self.graph.values.distance(value, state.frame.registers[index]) {
                        state.frame.registers[index] = self.values().integer(constant.wrapping_add(distance));
                    }
                }
            } else if state.frame.windows[space as usize].is_some() {
                // Each caller gets its own window, since each reaches a different distance down. And
                // its frame may hold the very cells that the callee knew by their constant addresses.
                self.evict(state, |cell| cell.place.space == space && !cell.place.in_window);
                self.follow_top(state, space, top, address, true);
            }
        }
        Ok(())
    }

    /// Prepares a path whose instruction is complete, and whose checkpoint is that of the one at `address`.
    pub(super) fn normalise(&mut self, state: &mut PathState, address: u32) -> Continues {
        for (space, top) in self.pointers.stacks() {
            self.follow_top(state, space, top, address, false);
        }
        for register in 0..Register::COUNT {
            let (Some(top), Some(site)) = (self.pointers.top_for(register), self.pointer_profile(address))
            else {
                continue;
            };
            let (value, top) = (state.frame.registers[register], state.frame.registers[top]);
            if self.graph.values.distance(top, value).is_some() || self.graph.values.bits(value).is_some() {
                continue;
            }
            let likely = match (site.distances[register].always(), site.registers[register].always()) {
                (Some(distance), _) => self.values().plus(top, distance),
                (None, Some(constant)) => self.values().integer(constant),
                (None, None) => continue,
            };
            let is_right = self.values().binary(Binary::Compare(Relation::Equal), value, likely);
            self.guard_here(state, is_right, ExitReason::Guard)?;
            state.frame.registers[register] = likely;
        }
        self.limit_promoted_cells(state);
        Ok(())
    }

    /// Replaces a value that a meaning expects to change seldom, as `normalise` does a register.
    pub(super) fn speculate(
        &mut self,
        state: &mut PathState,
        value: Value,
        seen: ValueProfile,
        top: Option<Value>,
    ) -> Continues<Value> {
        let is_placed =
            self.pointers.stacks().any(|(space, _)| self.place_of(&state.frame, space, value).is_some());
        if is_placed || self.graph.values.format(value) != Format::Integer {
            return Ok(value);
        }
        let constant = seen.absolute.always().map(|constant| constant as i32);
        // A short profile sees both. The main program's frame lies at the bottom, and a recursion's near the top.
        let is_nearer = |&(_, distance): &(Value, i32)| {
            constant.is_none_or(|constant| distance.unsigned_abs() < constant.unsigned_abs())
        };
        let usual = match (top.zip(seen.from_top.always()).filter(is_nearer), constant) {
            (Some((top, distance)), _) => self.values().plus(top, distance),
            (None, Some(constant)) => self.values().integer(constant),
            (None, None) => return Ok(value),
        };
        let is_usual = self.values().binary(Binary::Compare(Relation::Equal), value, usual);
        self.guard(state, is_usual)?;
        Ok(usual)
    }

    /// The profile of an instruction's pointers, if code may speculate on it.
    fn pointer_profile(&self, address: u32) -> Option<&'a Site> {
        self.job.profile.site(address).filter(|_| self.job.allows(Optimisation::Speculation))
    }
}
