//! Reads the calls under way from a state, as the frame model says.
//!
//! Each walk ends on any state, because it only ever goes on to a frame at a lower address.

use std::iter;

use pilha_base::datum::Datum;

use super::{Activation, Boundary, Cells, Inspect, Items, Link};
use crate::frame_model::{Base, FrameModel, LinkRole, Opener};
use crate::space::Space;
use crate::state::State;

/// Innermost first, and never none. An inner one has the higher addresses.
pub fn activations<'a, M: Inspect + ?Sized>(machine: &'a M, state: &'a State) -> Items<'a, Activation> {
    let Some(model) = machine.layout().frames else {
        return Box::new(iter::once(Activation::bare(machine.main_entry())));
    };
    let walker = Walker { machine, state, model };
    match (model.base, model.opener) {
        (Base::None, _) => walker.return_addresses(),
        (_, Opener::Call) => walker.opened_by_calls(),
        (_, Opener::Callee) => walker.opened_by_callees(),
    }
}

/// The addresses of the calls under way, innermost first.
pub fn backtrace<M: Inspect + ?Sized>(machine: &M, state: &State) -> Vec<u32> {
    let calls = activations(machine, state).map(|activation| activation.call);
    if machine.layout().frames.is_some_and(|model| model.opener == Opener::Call) {
        // Every frame but the main one has a call, so the links beyond one without are garbage.
        calls.map_while(|call| call).collect()
    } else {
        calls.flatten().collect()
    }
}

pub(super) fn operands<M: Inspect + ?Sized>(machine: &M, state: &State) -> Cells {
    let layout = machine.layout();
    // Bare return addresses count as operands, because a program can pop them.
    let has_frames = |model: FrameModel| model.stack.space == layout.stack.space && model.base != Base::None;
    let innermost =
        layout.frames.filter(|&model| has_frames(model)).and_then(|_| activations(machine, state).next());
    Cells::held(layout.stack, innermost.map_or(0, |frame| frame.cells.addresses.end), state)
}

pub(super) fn globals<M: Inspect + ?Sized>(machine: &M, state: &State) -> Cells {
    let Some(model) = machine.layout().frames_among_operands() else {
        return Cells { space: Space::Globals, addresses: 0..state.memory(Space::Globals).limit() as i32 };
    };
    let header = if model.main_has_header { model.first_variable } else { 0 };
    let end = Walker { machine, state, model }.main_frame().cells.addresses.end;
    Cells { space: model.stack.space, addresses: model.stack.floor + header..end }
}

struct Walker<'a, M: ?Sized> {
    machine: &'a M,
    state: &'a State,
    model: FrameModel,
}

impl<'a, M: Inspect + ?Sized> Walker<'a, M> {
    fn cells(&self, start: i32, end: i32) -> Cells {
        Cells { space: self.model.stack.space, addresses: start..end }
    }

    /// The first free cell.
    fn top(&self) -> i32 {
        Cells::held(self.model.stack, 0, self.state).addresses.end
    }

    fn limit(&self) -> i32 {
        self.state.memory(self.model.stack.space).limit() as i32
    }

    fn number_at(&self, space: Space, address: i32) -> i32 {
        match self.machine.datum(self.state.cell(space, address), self.state) {
            Datum::Integer(number) => number,
            Datum::Double(number, _) => number as i32,
            _ => 0,
        }
    }

    /// The frame pointer, or the whole display. The highest is the innermost frame's.
    fn bases(&self) -> Vec<i32> {
        match self.model.base {
            Base::None => Vec::new(),
            Base::Register(register) => vec![self.state.register(register)],
            Base::Display { space, levels } => {
                (0..levels).map(|level| self.number_at(space, level)).collect()
            }
        }
    }

    fn link_address(&self, base: i32, role: LinkRole) -> Option<i32> {
        Some(base.saturating_add(self.model.offset_of(role)?))
    }

    /// The call whose return address is in the header around `base`, and the cell that holds it.
    fn call_at(&self, base: i32) -> Option<(u32, i32)> {
        let address = self.link_address(base, LinkRole::ReturnAddress).filter(|&address| address >= 0)?;
        Some((self.machine.call_returning_to(self.state.cell(self.model.stack.space, address))?, address))
    }

    /// A call that has pushed its part of a header just below `top`, and has no frame.
    fn bare_call(&self, top: i32, reached: u32) -> Option<Activation> {
        let start = top - self.model.pushed_by_call;
        let (call, address) = self.call_at(start - self.model.header_start)?;
        Some(Activation {
            call: Some(call),
            entry: self.machine.callee(call, reached),
            base: None,
            cells: self.cells(start, top),
            links: vec![Link { role: LinkRole::ReturnAddress, address, frame: None }],
        })
    }

    fn bare_main(&self) -> Activation {
        Activation::bare(self.machine.main_entry())
    }

    /// With no bases, any cell that holds a return address is a call.
    fn return_addresses(self) -> Items<'a, Activation> {
        let (main, tops) = (self.bare_main(), self.model.stack.floor + 1..=self.top());
        Box::new(tops.rev().filter_map(move |top| self.bare_call(top, self.state.address)).chain([main]))
    }

    fn opened_by_calls(self) -> Items<'a, Activation> {
        let floor = self.model.stack.floor;
        let base = self.bases().into_iter().max().unwrap_or(floor);
        // The main program's return has left no frame, but its variables are still worth a look.
        let is_gone = base < floor || (base == floor && self.top() == floor);
        let has_ended = is_gone && self.machine.boundary(self.state.address) == Some(Boundary::Return);
        let running = Some(self.state.address);
        let innermost =
            if has_ended { self.main_frame() } else { self.called_frame(base, self.top(), running) };
        Box::new(iter::successors(Some(innermost), move |inner| {
            let caller = inner.links.iter().find(|link| link.role == LinkRole::DynamicLink)?.frame?;
            let top = inner.cells.addresses.start;
            if inner.base == Some(floor) {
                return Some(self.called_frame(floor, floor, None));
            }
            (floor..top).contains(&caller).then(|| self.called_frame(caller, top, inner.call))
        }))
    }

    fn main_frame(&self) -> Activation {
        self.called_frame(self.model.stack.floor, self.limit(), None)
    }

    /// The frame at `base`, which a call opened, and whose cells end before `top`. Its code has come to `reached`.
    fn called_frame(&self, base: i32, top: i32, reached: Option<u32>) -> Activation {
        let model = &self.model;
        // A main program with no links and no cells shares its base with the procedure that it calls.
        let shares_base = base == model.stack.floor
            && !model.main_has_header
            && self.call_at(base).is_some()
            && reached.is_some_and(|address| self.machine.is_outside_main(address));
        let is_inner = shares_base || (base > model.stack.floor && base < self.limit());
        let call = self.call_at(base).filter(|_| is_inner).map(|(call, _)| call);
        let entry = call.map_or(self.machine.main_entry(), |call| self.machine.callee(call, call));
        // The header exists before the callee claims it. What lies above the claimed cells counts as operands.
        let least = if is_inner { model.first_variable } else { 0 };
        let size = self.machine.frame_size(entry).unwrap_or(0).min(top.saturating_sub(base)).max(least);
        let exists = |&&(_, offset): &&(LinkRole, i32)| offset < size && (is_inner || model.main_has_header);
        let links = model.links.iter().filter(exists).map(|&(role, offset)| {
            let leads_to_frame = is_inner && role != LinkRole::ReturnAddress;
            let frame = leads_to_frame.then(|| self.number_at(model.stack.space, base + offset));
            Link { role, address: base + offset, frame }
        });
        let start = if is_inner { base + model.header_start } else { base };
        Activation {
            call,
            entry,
            base: Some(base),
            cells: self.cells(start, base + size),
            links: links.collect(),
        }
    }

    fn opened_by_callees(self) -> Items<'a, Activation> {
        let mut bases = self.bases();
        let innermost = self.newest_below(self.top(), &bases, self.state.address);
        Box::new(iter::successors(Some(innermost), move |inner| {
            // Undoes what opening the inner frame did to the frame pointer or the display.
            if let Some(base) = inner.base
                && let Some(link) = self.link_address(base, LinkRole::DynamicLink)
                && let Some(saved) = bases.iter_mut().find(|saved| **saved == base)
            {
                *saved = self.number_at(self.model.stack.space, link);
            }
            let (top, reached) = (inner.cells.addresses.start, inner.call.unwrap_or(self.state.address));
            (inner.call.is_some() || top > self.model.stack.floor)
                .then(|| self.newest_below(top, &bases, reached))
        }))
    }

    /// The innermost activation among the cells below `top`, where callees open their own frames.
    fn newest_below(&self, top: i32, bases: &[i32], reached: u32) -> Activation {
        let (machine, model) = (self.machine, &self.model);
        let is_between_frames = top == self.top()
            && match machine.boundary(self.state.address) {
                Some(Boundary::Enter) => true,
                // Where operands lie among the frames, the return also closes the frame.
                Some(Boundary::Return) => self.has_own_stack(),
                Some(Boundary::Exit) | None => false,
            };
        // Among operands, a number can look like a return address.
        let bare_call = || self.bare_call(top, reached).filter(|_| self.has_own_stack() || is_between_frames);
        let is_open = |base: &i32| (model.stack.floor + 1..=top).contains(base);
        let Some(base) = bases.iter().copied().filter(is_open).max() else {
            return bare_call().unwrap_or_else(|| self.bare_main());
        };
        let call = self.bare_call(base + model.header_start + model.pushed_by_call, reached);
        let mut frame = call.unwrap_or_else(|| self.bare_main());
        // No cell holds the frame's size. What lies above its variables are calls that have no frame.
        let size = machine.frame_size(frame.entry);
        let is_outgrown = size.map_or(top > base && is_between_frames, |cells| top > base + cells);
        if is_outgrown && let Some(call) = bare_call() {
            return call;
        }
        if let Some(address) = self.link_address(base, LinkRole::DynamicLink) {
            let outer = Some(self.number_at(model.stack.space, address)).filter(|&outer| outer > 0);
            frame.links.push(Link { role: LinkRole::DynamicLink, address, frame: outer });
        }
        let missing = if frame.call.is_some() { 0 } else { model.pushed_by_call };
        let end = size.filter(|_| !self.has_own_stack()).map_or(top, |cells| top.min(base + cells));
        Activation { base: Some(base), cells: self.cells(base + model.header_start + missing, end), ..frame }
    }

    fn has_own_stack(&self) -> bool {
        self.model.stack.space != self.machine.layout().stack.space
    }
}

#[cfg(test)]
mod tests;
