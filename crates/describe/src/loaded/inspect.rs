//! A described machine as the debugger shows it.

use std::collections::HashSet;

use pilha_base::diagnostic::Message;
use pilha_isa::frame_model::{Base, Opener};
use pilha_isa::inspect::{Boundary, Cells, Inspect, Preview, activations};
use pilha_isa::meaning::Transfer;
use pilha_isa::space::Space;
use pilha_isa::state::State;

use super::Described;
use super::roles::stack_operator;
use crate::files::Entry;
use crate::model::{Action, Counting};

/// A procedure starts with a jump over those inside it, and a few instructions that open its frame.
const LONGEST_OPENING: usize = 64;
/// In numbers or bytes.
const LONGEST_INSTRUCTION: u32 = 64;

impl Described {
    fn plain_jump(&self, address: u32) -> Option<u32> {
        let outline = self.outline(address);
        match outline.transfer {
            Some((Transfer::Jump, target)) if !outline.is_conditional => target,
            _ => None,
        }
    }

    /// How many cells the instructions that open a procedure claim, and the address after them.
    fn opening(&self, entry: u32) -> (i32, u32) {
        let (mut address, mut cells) = (entry, 0_i32);
        for _ in 0..LONGEST_OPENING {
            let claimed = self.outline(address).top_change.filter(|&cells| cells > 0);
            match claimed {
                // A procedure's code may also stand between two variables.
                _ if let Some(target) = self.plain_jump(address)
                    && (cells == 0
                        || (target > address && self.layout.frames_among_operands().is_some())) =>
                {
                    address = target;
                    continue;
                }
                _ if self.boundary(address) == Some(Boundary::Enter) && cells == 0 => {
                    cells = claimed.map_or(0, |own| own - self.header_left_to_callee()).max(0);
                }
                Some(own) if self.does(address, Action::SetsTop) && !self.does(address, Action::Calls) => {
                    cells = cells.saturating_add(own);
                    // Where arguments are passed, a second move makes room for a result.
                    if self.layout.frames.is_some_and(|model| model.opener == Opener::Callee) {
                        return (cells, self.after(address));
                    }
                }
                _ if cells == 0 && self.row_at(address).is_some_and(|row| row.body.statements.is_empty()) => {
                }
                _ => break,
            }
            address = self.after(address);
        }
        (cells, address)
    }

    fn reached_without_calls(&self) -> HashSet<u32> {
        let (mut reached, mut waiting) = (HashSet::new(), vec![self.layout.entry]);
        while let Some(address) = waiting.pop() {
            if !self.layout.code.contains(&address) || !reached.insert(address) {
                continue;
            }
            let outline = self.outline(address);
            let goes_on = match outline.transfer {
                Some((Transfer::Jump, target)) => {
                    waiting.extend(target);
                    outline.is_conditional
                }
                Some((transfer, _)) => transfer == Transfer::Call,
                None => outline.is_conditional || !self.does(address, Action::Halts),
            };
            waiting.extend(goes_on.then(|| self.after(address)));
        }
        reached
    }

    fn header_left_to_callee(&self) -> i32 {
        self.layout.frames.map_or(0, |model| -model.header_start - model.pushed_by_call)
    }

    fn has_display(&self) -> bool {
        self.layout.frames.is_some_and(|model| matches!(model.base, Base::Display { .. }))
    }

    /// Without a frame model, a stack that instructions index has the variables at its bottom.
    fn globals_on_stack(&self, state: &State) -> Option<Cells> {
        let stack = self.model.stack.filter(|_| {
            self.has_display() || (self.layout.frames.is_none() && self.model.names_variables())
        })?;
        let end = Cells::held(stack, 0, state)
            .addresses
            .end
            .min(stack.floor.saturating_add(self.opening(self.layout.entry).0));
        Some(Cells { space: stack.space, addresses: stack.floor..end })
    }
}

impl Inspect for Described {
    fn call_returning_to(&self, cell: u64) -> Option<u32> {
        let back = u32::try_from(cell).ok()?;
        let longest = if self.model.code.counting == Counting::Units { LONGEST_INSTRUCTION } else { 1 };
        (back.saturating_sub(longest)..back)
            .find(|&call| self.does(call, Action::Calls) && self.after(call) == back)
    }

    fn callee(&self, call: u32, reached: u32) -> u32 {
        self.outline(call).transfer.and_then(|(_, target)| target).unwrap_or(reached)
    }

    fn main_entry(&self) -> u32 {
        self.plain_jump(self.layout.entry)
            .filter(|target| self.layout.code.contains(target))
            .unwrap_or(self.layout.entry)
    }

    fn is_outside_main(&self, address: u32) -> bool {
        !self.main_code.get_or_init(|| self.reached_without_calls()).contains(&address)
    }

    fn frame_size(&self, entry: u32) -> Option<i32> {
        let model = self.layout.frames?;
        let is_called = model.opener == Opener::Call && entry != self.main_entry();
        let claimed = self.opening(entry).0;
        Some(if is_called {
            claimed.saturating_add(model.pushed_by_call + model.header_start)
        } else {
            claimed
        })
    }

    fn boundary(&self, address: u32) -> Option<Boundary> {
        if self.does(address, Action::Returns) {
            return Some(Boundary::Return);
        }
        if !self.does(address, Action::SetsBase)
            || self.does(address, Action::Calls)
            || self.does(address, Action::Jumps)
        {
            return None;
        }
        let opens =
            address == self.layout.entry || self.outline(address).top_change.is_some_and(|cells| cells > 0);
        Some(if opens { Boundary::Enter } else { Boundary::Exit })
    }

    fn operands(&self, state: &State) -> Cells {
        let has_frames = self.layout.frames.is_some_and(|model| model.base != Base::None);
        let innermost = activations(self, state).next().filter(|_| has_frames).map(|frame| frame.cells);
        let end =
            innermost.into_iter().chain(self.globals_on_stack(state)).map(|cells| cells.addresses.end).max();
        Cells::held(self.layout.stack, end.unwrap_or(0), state)
    }

    fn globals(&self, state: &State) -> Cells {
        if let Some(model) = self.layout.frames_among_operands() {
            let floor = model.stack.floor;
            let first = floor + if model.main_has_header { model.first_variable } else { 0 };
            let end = floor
                .saturating_add(self.opening(self.layout.entry).0)
                .min(state.memory(Space::Stack).limit() as i32);
            return Cells { space: Space::Stack, addresses: first..end };
        }
        let bank = Cells { space: Space::Globals, addresses: 0..state.memory(Space::Globals).limit() as i32 };
        self.globals_on_stack(state).unwrap_or(bank)
    }

    fn describe_step(&self, address: u32, preview: &Preview<'_>) -> Message {
        let Entry::Instruction { row, operands } = self.entry(address) else {
            return Message::new("next-ends");
        };
        let (row, outline) = (&self.model.rows[row], self.outline(address));
        let does = |action| row.body.does.has(action);
        let top = self.layout.stack.pointer.0;
        let moved = preview.registers[top].wrapping_sub(preview.state.registers[top]);
        match (outline.transfer.map(|(transfer, _)| transfer), stack_operator(self.model, row, operands[0])) {
            _ if !preview.printed.is_empty() => preview.prints(),
            _ if does(Action::Halts) && !preview.jumps && preview.next == address => {
                Message::new("next-ends")
            }
            (Some(Transfer::Call), _) if preview.jumps => preview.calls("next-calls", address),
            (Some(Transfer::Return), _) if preview.jumps => preview.going("described-next-returns"),
            (Some(Transfer::Jump), _) if outline.is_conditional && moved == -1 => preview.branches_on_truth(),
            _ if preview.jumps => preview.going("next-jumps"),
            (Some(_), _) => Message::new("described-next-stays"),
            (_, Some(operator)) => preview.calculates(operator.symbol()),
            _ if preview.writes.is_empty() && moved > 0 => {
                Message::new("next-raises-top").with("count", moved)
            }
            _ if preview.writes.is_empty() && moved < 0 => {
                Message::new("next-lowers-top").with("count", moved.unsigned_abs())
            }
            _ if preview.writes.is_empty() => Message::new("described-next-goes-on"),
            _ if preview.writes.len() > 1 => {
                let cells = preview
                    .writes
                    .iter()
                    .take(8)
                    .map(|(cell, value)| format!("{} = {value}", preview.names.name_of(*cell)));
                Message::new("described-next-writes").with("cells", cells.collect::<Vec<_>>().join(", "))
            }
            _ if moved == 1 && does(Action::Reads) => preview.turning("next-reads"),
            _ if moved == 1 && !preview.reads.is_empty() && does(Action::LoadsVariable) => preview.loads(0),
            _ if moved == 1 => preview.pushes(),
            _ => preview.stores(moved.saturating_neg().max(0)),
        }
    }
}
