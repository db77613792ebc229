//! Keeps each stack's pointers at known offsets from its window, between instructions.

use pilha_isa::meaning::{Binary, Relation};
use pilha_isa::space::{Register, Space};

use super::flow::{Facts, Flow, Frame, Slot};
use super::{Continues, Translator};
use crate::ir::{Reason, Statement, Window};
use crate::values::Format;

/// Each exit writes every dirty slot, so their number multiplies the code's size.
const MOST_DIRTY_SLOTS: usize = 12;
const MOST_SLOTS: usize = 48;

impl Translator<'_> {
    /// A way in at the current node, knowing nothing and with no window open.
    pub(super) fn way_in(&mut self) -> Flow {
        let block = self.new_block();
        self.graph.entries.push((self.address(), block));
        let mut registers = [self.values().integer(0); Register::COUNT];
        for (index, register) in
            registers.iter_mut().enumerate().take(self.job.machine.layout().registers.len())
        {
            *register = self.leaf(Format::Integer);
            self.graph.blocks[block].statements.push(Statement::ReadRegister(*register, Register(index)));
        }
        let frame =
            Frame { registers, budget: self.graph.budget, windows: [None; Space::COUNT], slots: Vec::new() };
        let mut flow =
            Flow { block, frame, facts: Facts::default(), loaded: Vec::new(), start: None, exit: None };
        flow.begin(self.address());
        flow
    }

    /// Starts new windows at the tops of the chosen stacks, whose slots must be relative to those tops' roots.
    pub(super) fn open_windows(&mut self, flow: &mut Flow, address: u32, chosen: impl Fn(Space) -> bool) {
        let mut opened = Vec::new();
        for (space, top) in self.pointers.stacks().filter(|&(space, _)| chosen(space)) {
            let root = self.graph.values.split(flow.frame.registers[top]).0;
            flow.frame.windows[space as usize] = root.map(|_| self.graph.windows.len());
            let Some(root) = root else { continue };
            let window = self.graph.windows.len();
            self.graph.windows.push(Window { space, root, offsets: None, inherited: None, floor: 0 });
            for slot in flow.frame.slots.iter().filter(|slot| slot.place.space == space) {
                self.cover(&flow.frame, slot.place);
            }
            self.graph.windows[window].inherited = self.graph.windows[window].offsets;
            opened.push(window);
        }
        if !opened.is_empty() {
            let exit = self.exit_at(&flow.frame, address, Reason::Window);
            opened.into_iter().for_each(|window| self.emit(flow, Statement::Open(window, exit)));
        }
        flow.begin(address);
    }

    /// After a way in or an unforeseen return, only the profile knows where the stacks are.
    pub(super) fn guess_tops(&mut self, flow: &mut Flow, address: u32) -> Continues {
        for (space, top) in self.pointers.stacks() {
            let value = flow.frame.registers[top];
            if self.graph.values.bits(value).is_some() {
                continue;
            }
            if let Some(constant) =
                self.job.profile.site(address).and_then(|site| site.registers[top].always())
            {
                let is_there = self.values().equals(value, constant);
                self.guard_here(flow, is_there, Reason::Guard)?;
                for index in 0..Register::COUNT {
                    if let Some(distance) = self.graph.values.distance(value, flow.frame.registers[index]) {
                        flow.frame.registers[index] = self.values().integer(constant.wrapping_add(distance));
                    }
                }
            } else if flow.frame.windows[space as usize].is_some() {
                // Each caller gets its own window, since each reaches a different distance down. And
                // its frame may hold the very cells that the callee knew by their constant addresses.
                self.evict(flow, |slot| slot.place.space == space && !slot.place.in_window);
                self.follow_top(flow, space, top, address, true);
            }
        }
        Ok(())
    }

    /// Moves the window if the top has left it.
    fn follow_top(&mut self, flow: &mut Flow, space: Space, top: usize, address: u32, anyway: bool) {
        let root = flow.frame.windows[space as usize].map(|window| self.graph.windows[window].root);
        let has_left = root != self.graph.values.split(flow.frame.registers[top]).0;
        if has_left {
            self.evict(flow, |slot| slot.place.space == space && (slot.place.in_window || root.is_none()));
        }
        if has_left || anyway {
            self.open_windows(flow, address, |chosen| chosen == space);
        }
    }

    /// Prepares a flow whose instruction is complete, and whose `start` is that of the one at `address`.
    pub(super) fn settle(&mut self, flow: &mut Flow, address: u32) -> Continues {
        for (space, top) in self.pointers.stacks() {
            self.follow_top(flow, space, top, address, false);
        }
        for register in 0..Register::COUNT {
            let (Some(top), Some(site)) = (self.pointers.leader(register), self.job.profile.site(address))
            else {
                continue;
            };
            let (value, top) = (flow.frame.registers[register], flow.frame.registers[top]);
            if self.graph.values.distance(top, value).is_some() || self.graph.values.bits(value).is_some() {
                continue;
            }
            let guess = match (site.distances[register].always(), site.registers[register].always()) {
                (Some(distance), _) => self.values().plus(top, distance),
                (None, Some(constant)) => self.values().integer(constant),
                (None, None) => continue,
            };
            let is_right = self.values().binary(Binary::Compare(Relation::Equal), value, guess);
            self.guard_here(flow, is_right, Reason::Guard)?;
            flow.frame.registers[register] = guess;
        }
        self.shed_slots(flow);
        Ok(())
    }

    pub(super) fn forget_popped(&mut self, frame: &mut Frame) {
        let layout = self.job.machine.layout();
        if layout.forgets_popped
            && let Some(top) =
                self.place_of(frame, layout.stack.space, frame.registers[layout.stack.pointer.0])
        {
            let is_popped = |slot: &Slot| {
                (slot.place.space, slot.place.in_window) == (top.space, top.in_window)
                    && slot.place.offset >= top.offset + layout.stack.to_free
            };
            frame.slots.retain(|slot| !is_popped(slot));
        }
    }

    fn shed_slots(&mut self, flow: &mut Flow) {
        let oldest_kept = |slots: &[Slot], most: usize, dirty_only: bool| {
            let counted = || slots.iter().filter(|slot| slot.is_dirty || !dirty_only);
            (counted().count() > most).then(|| {
                let mut ages: Vec<_> = counted().map(|slot| (slot.used, slot.place)).collect();
                ages.sort_unstable();
                ages[ages.len() - most * 2 / 3]
            })
        };
        if let Some(age) = oldest_kept(&flow.frame.slots, MOST_DIRTY_SLOTS, true) {
            self.flush(flow, |slot| (slot.used, slot.place) < age);
        }
        if let Some(age) = oldest_kept(&flow.frame.slots, MOST_SLOTS, false) {
            self.evict(flow, |slot| (slot.used, slot.place) < age);
        }
    }
}
