//! What reading and writing cells does to the state, and which accesses are mistakes.

use std::ops::Range;

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_isa::frame_model::{Arguments, Base, FrameModel, LinkRole};
use pilha_isa::meaning::{Purpose, Transfer};
use pilha_isa::space::Space;

use super::{AbstractInterpreter, Use};
use crate::check::declarations::Declaration;
use crate::check::state::AbstractState;
use crate::check::value::{Anchor, Half, Kind, Value};

impl AbstractInterpreter<'_> {
    pub(super) fn read(&mut self, space: Space, address: Half, purpose: Purpose) -> Value {
        if space != self.layout.stack.space {
            self.check_local(address, space, purpose);
            return self.path.state.variable(space, address).unwrap_or(Value::UNKNOWN);
        }
        self.note_use(address, purpose, false);
        let Some(position) = self.position_of(address).filter(|_| self.path.level == 0) else {
            return Value::UNKNOWN;
        };
        match purpose {
            Purpose::Pop => {
                let value = self.pop(position);
                *self.path.popped.insert(value)
            }
            Purpose::Bookkeeping if let Some(role) = self.link_at(position) => {
                self.follow_link(role, position)
            }
            _ if self.path.state.conflict.is_some() => Value::UNKNOWN,
            _ => self.look_at(position, purpose),
        }
    }

    pub(super) fn write(&mut self, space: Space, address: Half, value: Value, purpose: Purpose) {
        if space != self.layout.stack.space {
            self.check_local(address, space, purpose);
            let base = self.layout.frames.map(|model| model.base);
            self.path.closes_frame |= matches!(base, Some(Base::Display { space: own, .. }) if own == space);
            match (space, address) {
                (Space::Heap | Space::Marks, _) => {}
                (_, Half::Unknown) => self.path.state.havoc(space),
                _ => self.path.state.set_variable(space, address, value),
            }
            return;
        }
        self.note_use(address, purpose, true);
        let is_call = matches!(self.path.transfer, Some((Transfer::Call, _)));
        match self.position_of(address) {
            Some(position) if purpose == Purpose::Push => self.push(position, value),
            _ if is_call => {}
            Some(position) if self.path.level == 0 => self.assign(position, value, purpose),
            _ => {
                self.path.state.havoc(space);
                self.declarations.store_anywhere(value.high.tags());
            }
        }
    }

    pub(super) fn fill_top(&mut self, count: i32, value: Value) {
        let state = &mut self.path.state;
        let cells = state.depth.saturating_sub(count)..state.depth;
        state.havoc(Space::Stack);
        if cells.is_empty() || state.conflict.is_some() {
            return;
        }
        let Some(accepted_tags) = self.accepted_tags else { return self.store_typed(cells, value) };
        let declaration =
            Declaration { end: cells.end, tag: value.high.tags(), accepted_tags, address: self.address };
        self.declarations.declare(cells.start, declaration);
        (state.floor, state.floor_set_at) = (cells.end, Some(self.address));
    }

    /// The first move claims the frame. Later ones may make room for variables, or for a result.
    pub(super) fn moved(&mut self, cells: i32) {
        let first_variable = self.header().map_or(0, |model| model.first_variable);
        let state = &self.path.state;
        // It drops an argument that was never there, since the calculation of that went into a variable.
        if self.before.follows_call && state.updated_in_place.is_some() && state.depth < state.floor {
            self.pop_below_floor(state.floor - 1);
        }
        let state = &mut self.path.state;
        if cells > 0
            && state.floor_set_at.is_none()
            && let Some(model) = self.layout.frames_with_display()
        {
            // Even the first move may make room for a result, so only its use shows a cell to be a variable.
            let header = if self.context.is_main { 0 } else { model.first_variable - model.header_start };
            state.floor = self.before.depth.min(header);
            // Above an operand it is certainly for a result.
            state.claimed = if self.before.depth > header { header } else { state.depth };
            state.floor_set_at = Some(self.address);
        } else if cells > 0 && state.floor_set_at.is_none() {
            // A frame of nothing but arguments may be popped.
            let is_passed = state.depth <= self.context.passed;
            state.floor = if is_passed { state.depth.min(first_variable) } else { state.depth };
            (state.claimed, state.floor_set_at) = (state.floor, Some(self.address));
        } else if cells > 0 && self.before.depth <= state.claimed {
            state.claimed = state.depth;
        }
        state.floor = state.floor.min(state.depth.max(0));
        state.claimed = state.claimed.min(state.depth);
        state.intact = if cells < 0 { state.intact.max(self.before.depth) } else { state.intact };
        state.unclaimed = state.unclaimed.filter(|&(position, _)| position >= state.depth);
    }

    /// The model of the procedure's frame, if that starts with a header among the operands.
    fn header(&self) -> Option<FrameModel> {
        self.layout.frames_among_operands().filter(|model| model.main_has_header || !self.context.is_main)
    }

    fn link_at(&self, position: i32) -> Option<LinkRole> {
        self.header()?.link_at(position)
    }

    fn passes_arguments(&self, arguments: Arguments) -> bool {
        self.layout.frames.is_some_and(|model| model.arguments == arguments)
    }

    fn pop(&mut self, position: i32) -> Value {
        let has_return_address =
            self.passes_arguments(Arguments::UnderReturnAddress) && !self.context.is_main;
        let state = &mut self.path.state;
        let value = state.operand(position).unwrap_or(Value::UNKNOWN);
        state.operands.retain(|&(at, _)| at < position);
        (state.claimed, state.intact) = (state.claimed.min(position), 0);
        if position >= state.floor {
            return value;
        }
        let has_conflict = state.conflict.is_some();
        if has_return_address {
            state.floor = position;
            if state.return_popped_at.is_none() {
                state.return_popped_at = Some(self.address);
                return Value { kind: Kind::ReturnAddress, ..Value::UNKNOWN };
            }
        } else if state.takes_arguments {
            (state.floor, state.floor_set_at) = (position, Some(self.address));
        } else if !has_conflict {
            self.pop_below_floor(position);
            return Value::UNKNOWN;
        }
        self.path.lowest = if has_conflict { 0 } else { position.min(0) };
        Value::UNKNOWN
    }

    fn pop_below_floor(&mut self, position: i32) {
        let warning = if position < 0 || self.layout.frames_apart().is_some() {
            Diagnostic::warning(Code::StackUnderflow).saying("check-pops-callers-value")
        } else {
            let declared_at = self.declarations.at(position).map(|declaration| declaration.address);
            let id = if self.link_at(position).is_some() { "pops-link" } else { "pops-variable" };
            let warning = Diagnostic::warning(Code::PopsVariable).saying(id);
            let address = self.path.state.updated_in_place.unwrap_or(self.address);
            let allocated_at = declared_at.or(self.path.state.floor_set_at);
            warning.involving(allocated_at, Message::new("cell-allocated")).at_address(address)
        };
        let address = warning.address.unwrap_or(self.address);
        self.warn(warning);
        self.path.state.conflict(address);
    }

    fn push(&mut self, position: i32, value: Value) {
        self.overwrite(position);
        let state = &mut self.path.state;
        state.takes_arguments = false;
        state.push(position, Value { origin: Some(self.address), is_unused: true, ..value });
        if state.unclaimed.is_some_and(|(unclaimed, _)| unclaimed == position) {
            self.path.mistakes.extend(state.take_unclaimed_store());
        }
    }

    fn overwrite(&mut self, position: i32) {
        self.path.state.forget_variable(Space::Stack, Half::Exact(position));
        if let Some(role) = self.link_at(position)
            && self.path.state.conflict.is_none()
        {
            self.path.state.overwritten[role as usize].get_or_insert(self.address);
        }
    }

    /// The main program's links start as zeros.
    fn follow_link(&mut self, role: LinkRole, position: i32) -> Value {
        match self.path.state.overwritten[role as usize] {
            // Nothing depends on the dynamic link of the main program.
            Some(_) if self.context.is_main && role == LinkRole::DynamicLink => {}
            Some(writer) => {
                let warning =
                    Diagnostic::warning(Code::LinkOverwritten).at_address(writer).with("offset", position);
                self.warn(warning.involving(self.address, Message::new("check-link-needed")));
            }
            None if self.is_absolute() => return Value::constant(0),
            None => {}
        }
        Value::UNKNOWN
    }

    fn look_at(&mut self, position: i32, purpose: Purpose) -> Value {
        let callees_header = self.layout.frames_among_operands().map_or(0, |model| model.first_variable);
        let state = &mut self.path.state;
        if let Some((_, value)) = state.operands.iter_mut().find(|(at, _)| *at == position) {
            value.is_unused = false;
            return *value;
        }
        if purpose == Purpose::Variable && position < state.claimed {
            state.floor = state.floor.max(position + 1);
        }
        let is_in_frame = matches!(purpose, Purpose::Variable | Purpose::Element);
        let is_result = self.before.follows_call && position >= state.depth + callees_header;
        if is_in_frame && position >= state.depth.max(state.intact) && !is_result && !self.path.is_conditional
        {
            self.path.mistakes.push(state.beyond_top(position));
        }
        let tags = if position < state.floor { self.declarations.tags(position) } else { u8::MAX };
        let declared = Value { high: Half::among(tags), ..Value::UNKNOWN };
        state.variable(Space::Stack, Half::Exact(position)).unwrap_or(declared)
    }

    fn assign(&mut self, position: i32, value: Value, purpose: Purpose) {
        self.overwrite(position);
        self.store_typed(position..position.saturating_add(1), value);
        let state = &mut self.path.state;
        if state.conflict.is_some() || self.path.is_conditional {
            return state.havoc(Space::Stack);
        }
        state.operands.retain(|&(at, _)| at != position);
        if purpose == Purpose::Variable
            && position < state.claimed
            && self.layout.frames_with_display().is_some()
        {
            state.floor = state.floor.max(position + 1);
        }
        state.set_variable(Space::Stack, Half::Exact(position), value);
        let is_lowest = state.unclaimed.is_none_or(|(unclaimed, _)| position < unclaimed);
        if purpose != Purpose::Pointee && position >= state.depth && is_lowest {
            state.unclaimed = Some((position, self.address));
        }
    }

    fn store_typed(&mut self, cells: Range<i32>, value: Value) {
        let tags = value.high.tags();
        let ends = [cells.start, cells.end - 1].map(|position| self.declarations.at(position));
        let refuses = |declaration: &Declaration| declaration.accepted_tags & tags == 0;
        if let Some(declaration) = ends.into_iter().flatten().find(refuses)
            && self.path.state.conflict.is_none()
        {
            let warning = Diagnostic::warning(Code::WrongCellType)
                .with("value", self.type_among(tags))
                .with("cell", self.type_among(declaration.tag))
                .involving(declaration.address, Message::new("cell-allocated"));
            self.warn(warning.involving(value.origin, Message::new("value-pushed")));
        }
        self.declarations.store(cells, tags);
    }

    fn check_local(&mut self, address: Half, space: Space, purpose: Purpose) {
        if space != Space::Frames || purpose != Purpose::Variable {
            return;
        }
        let warning = match (self.path.state.frames.innermost(), address) {
            (None, _) => Diagnostic::warning(Code::OutsideFrame).saying("check-local-without-frame"),
            (Some(frame), Half::At(Anchor::Frame, offset)) if offset >= frame.cells => {
                let warning =
                    Diagnostic::warning(Code::OutsideFrame).with("offset", offset).with("cells", frame.cells);
                warning.involving(frame.opened_at, Message::new("frame-sized"))
            }
            _ => return,
        };
        self.warn(warning);
    }

    fn note_use(&mut self, address: Half, purpose: Purpose, writes: bool) {
        if matches!(purpose, Purpose::Variable | Purpose::Element) {
            let offset = match address {
                _ if self.path.is_conditional => None,
                Half::At(Anchor::Outer(_), offset) => Some(offset),
                _ => self.position_of(address),
            };
            let level = if self.path.is_conditional { 0 } else { self.path.level };
            self.path.variable = Some(Use { level, offset, is_named: purpose == Purpose::Variable, writes });
        }
    }
}

impl AbstractState {
    fn beyond_top(&self, position: i32) -> Diagnostic {
        let cells = self.depth.min(position).max(0);
        let warning = Diagnostic::warning(Code::OutsideFrame).with("offset", position).with("cells", cells);
        warning.involving(self.floor_set_at, Message::new("frame-sized"))
    }

    /// The warning for a store above the top, once it is clear that nothing will claim its cell.
    pub fn take_unclaimed_store(&mut self) -> Option<Diagnostic> {
        let (position, address) = self.unclaimed.take()?;
        Some(self.beyond_top(position).at_address(address))
    }
}
