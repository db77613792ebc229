//! Notes where an instruction moves values that may be arrays.

use pilha_isa::meaning::Purpose;
use pilha_isa::space::Space;

use super::AbstractInterpreter;
use crate::check::arrays::{Flow, Holder};
use crate::check::value::{Anchor, Half, Kind, Value};

impl AbstractInterpreter<'_> {
    /// The variable or field at an address. Only machines that keep their frames apart have arrays of bytes.
    fn holder(&mut self, space: Space, address: Half, purpose: Purpose) -> Option<Holder> {
        self.layout.frames_apart()?;
        match (space, address) {
            (Space::Globals, Half::Exact(number)) => Some(Holder::Global(number)),
            (Space::Frames, Half::At(Anchor::Frame, offset)) if purpose == Purpose::Variable => {
                Some(Holder::Local { opened_at: self.path.state.frames.innermost()?.opened_at, offset })
            }
            (Space::Heap, _) => self.field.take().map(Holder::Field),
            _ => None,
        }
    }

    pub(super) fn note_load(&mut self, space: Space, address: Half, purpose: Purpose, value: Value) -> Value {
        match self.holder(space, address, purpose) {
            Some(from) if value.kind != Kind::Number => {
                self.path.flows.push(Flow { from, to: Holder::Result(self.address) });
                Value { kind: Kind::From(self.address), ..value }
            }
            _ => value,
        }
    }

    pub(super) fn note_store(&mut self, space: Space, address: Half, purpose: Purpose, value: Value) {
        if let Some(to) = self.holder(space, address, purpose) {
            self.path.flows.extend(Flow::of(Some(value), to));
        }
    }

    pub(super) fn note_parameters(&mut self, parameters: i32) {
        for offset in 0..parameters {
            let depth = parameters - 1 - offset;
            let to = Holder::Local { opened_at: self.address, offset };
            // A frame that is opened inside a procedure takes that procedure's own operands.
            match self.before.operand(self.before.depth - 1 - depth) {
                None if self.before.takes_arguments && depth < Holder::MOST_ARGUMENTS => {
                    self.path.flows.push(Flow { from: Holder::Argument { entry: self.address, depth }, to })
                }
                value => self.path.flows.extend(Flow::of(value, to)),
            }
        }
    }
}
