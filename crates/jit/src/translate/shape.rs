//! The form that the state has where several paths meet, and how a path is made to fit it.

use std::collections::VecDeque;

use pilha_isa::meaning::{Binary, FIRST_BOXED, Unary};
use pilha_isa::space::{Register, Space};

use super::flow::{Facts, Flow, Frame, Place, Slot};
use super::{Continues, Translator};
use crate::ir::{BlockId, Reason, Terminator, WindowId};
use crate::values::{Format, Value};

/// What is known of a value on every path, from most to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Constant(u64),
    /// Only the payload needs a register, of this format.
    Tagged(u32, Format),
    Double,
    Any,
}

impl Kind {
    pub const INTEGER: Kind = Kind::Tagged(0, Format::Integer);

    pub fn join(self, other: Kind, has_doubles: bool) -> Kind {
        match (self.varying(has_doubles), other.varying(has_doubles)) {
            _ if self == other => self,
            (Kind::Tagged(tag, format), Kind::Tagged(same, other)) if tag == same => {
                Kind::Tagged(tag, format.max(other))
            }
            (Kind::Double, Kind::Double) => Kind::Double,
            _ => Kind::Any,
        }
    }

    /// The kind of a variable that starts with a value of this kind.
    pub fn varying(self, has_doubles: bool) -> Kind {
        match self {
            Kind::Constant(FIRST_BOXED..) if has_doubles => Kind::Any,
            Kind::Constant(_) if has_doubles => Kind::Double,
            Kind::Constant(bits) => Kind::Tagged((bits >> 32) as u32, Format::Integer),
            _ => self,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carried {
    /// One value on every path.
    Same(Value),
    Passed(Kind),
    /// At this distance from the stack's top, which is passed.
    FromTop(usize, i32),
}

#[derive(Clone, Copy, Debug)]
pub struct ShapeSlot {
    /// In a window, its offset counts from the stack's top.
    pub place: Place,
    pub carried: Carried,
    pub is_dirty: bool,
}

#[derive(Clone, Debug)]
pub struct Shape {
    pub registers: [Carried; Register::COUNT],
    /// The windows that stay open. The others are opened anew.
    pub windows: [Option<WindowId>; Space::COUNT],
    pub slots: Vec<ShapeSlot>,
    /// Steps that every path has made, which are not subtracted yet from the budget that is passed.
    pub unspent: i32,
}

/// Where the values come from that a shape passes.
pub enum Source {
    Parameters(BlockId),
    /// Each is one of a pair, by a condition.
    Choices {
        block: BlockId,
        condition: Value,
        pairs: VecDeque<(Value, Value)>,
    },
}

impl Translator<'_> {
    pub(super) fn kind(&mut self, facts: &Facts, value: Value) -> Kind {
        let values = &mut self.graph.values;
        let value = facts.resolve(value, values);
        if let Some(bits) = values.bits(value) {
            return Kind::Constant(bits);
        }
        let mut known = |operation| {
            let part = values.unary(operation, value);
            let part = facts.resolve(part, values);
            values.bits(part)
        };
        if self.lessons.has_doubles {
            return if known(Unary::IsBoxed) == Some(0) { Kind::Double } else { Kind::Any };
        }
        let Some(tag) = known(Unary::High) else { return Kind::Any };
        let payload = values.low(value);
        Kind::Tagged(tag as u32, values.format(payload))
    }

    /// Guards that a cell is of a kind, which costs nothing where that is known.
    pub(super) fn expect_kind(
        &mut self,
        flow: &mut Flow,
        value: Value,
        kind: Kind,
        reason: Reason,
    ) -> Continues {
        let parts = match kind {
            Kind::Constant(bits) => vec![(Unary::Low, bits as i32), (Unary::High, (bits >> 32) as i32)],
            Kind::Tagged(tag, _) => vec![(Unary::High, tag as i32)],
            Kind::Double => vec![(Unary::IsBoxed, 0)],
            Kind::Any => Vec::new(),
        };
        let value = flow.facts.resolve(value, self.values());
        parts.into_iter().try_for_each(|(operation, expected)| {
            let part = self.values().unary(operation, value);
            let is_expected = self.values().equals(part, expected);
            self.guard_here(flow, is_expected, reason)
        })
    }

    /// A flow's place as a shape names it, and back.
    pub(super) fn shape_place(&self, frame: &Frame, place: Place) -> Place {
        let top = self.pointers.top(place.space).filter(|_| place.in_window);
        Place {
            offset: place
                .offset
                .wrapping_sub(top.map_or(0, |top| self.graph.values.split(frame.registers[top]).1)),
            ..place
        }
    }

    pub(super) fn flow_place(&mut self, frame: &Frame, place: Place) -> Option<Place> {
        let address = match self.pointers.top(place.space).filter(|_| place.in_window) {
            Some(top) => self.values().plus(frame.registers[top], place.offset),
            None => self.values().integer(place.offset),
        };
        self.place_of(frame, place.space, address)
    }

    /// Ends the flow with a jump to a block of this shape. Its registers must already fit.
    pub(super) fn conform(
        &mut self,
        flow: &mut Flow,
        shape: &Shape,
        target: BlockId,
        reason: Reason,
    ) -> Continues {
        let mut arguments = vec![self.values().plus(flow.frame.budget, shape.unspent)];
        let passed = shape
            .registers
            .iter()
            .zip(flow.frame.registers)
            .filter(|(carried, _)| matches!(carried, Carried::Passed(_)));
        arguments.extend(passed.map(|(_, value)| value));
        let mut stay_dirty = Vec::new();
        for slot in &shape.slots {
            let Some(place) = self.flow_place(&flow.frame, slot.place) else {
                return Err(self.give_up(flow, reason));
            };
            let value = self.read_slot(flow, place)?;
            match slot.carried {
                Carried::Passed(kind) => {
                    self.expect_kind(flow, value, kind, reason)?;
                    arguments.push(if matches!(kind, Kind::Tagged(..)) {
                        self.values().low(value)
                    } else {
                        value
                    });
                }
                Carried::Same(same)
                    if same != value
                        && let Some(bits) = self.graph.values.bits(same) =>
                {
                    self.expect_kind(flow, value, Kind::Constant(bits), reason)?
                }
                Carried::Same(_) | Carried::FromTop(..) => {}
            }
            stay_dirty.extend(slot.is_dirty.then_some(place));
        }
        self.flush(flow, |slot| !stay_dirty.contains(&slot.place));
        self.graph.blocks[flow.block].end = Terminator::Jump(target, arguments);
        Ok(())
    }

    /// The flow that starts a block of this shape, at the current node.
    pub(super) fn instantiate(&mut self, shape: &Shape, mut source: Source, facts: Facts) -> Flow {
        let (Source::Parameters(block) | Source::Choices { block, .. }) = source;
        let budget = self.parameter(&mut source, Kind::INTEGER);
        let mut registers = [budget; Register::COUNT];
        for (index, &carried) in shape.registers.iter().enumerate() {
            registers[index] = self.carried_value(&mut source, carried, &registers);
        }
        let budget = self.values().plus(budget, -shape.unspent);
        let mut frame = Frame { registers, budget, windows: shape.windows, slots: Vec::new() };
        for slot in &shape.slots {
            let zero = self.shape_place(&frame, Place { offset: 0, ..slot.place }).offset;
            let place = Place { offset: slot.place.offset.wrapping_sub(zero), ..slot.place };
            let value = self.carried_value(&mut source, slot.carried, &registers);
            frame.put(Slot { place, value, is_dirty: slot.is_dirty, used: self.node as u32 });
        }
        let mut flow = Flow { block, frame, facts, loaded: Vec::new(), start: None, exit: None };
        self.open_windows(&mut flow, self.address(), |space| shape.windows[space as usize].is_none());
        flow
    }

    fn carried_value(&mut self, source: &mut Source, carried: Carried, registers: &[Value]) -> Value {
        match carried {
            Carried::Same(value) => value,
            Carried::Passed(kind) => self.parameter(source, kind),
            Carried::FromTop(top, distance) => self.values().plus(registers[top], distance),
        }
    }

    fn parameter(&mut self, source: &mut Source, kind: Kind) -> Value {
        let format = match kind {
            Kind::Tagged(_, format) => format,
            Kind::Double => Format::Double,
            Kind::Constant(_) | Kind::Any => Format::Cell,
        };
        let parameter = match source {
            Source::Parameters(block) => {
                let leaf = self.leaf(format);
                self.graph.blocks[*block].parameters.push(leaf);
                leaf
            }
            Source::Choices { condition, pairs, .. } => {
                let (yes, no) = pairs.pop_front().expect("each path passes what the shape asks for");
                self.values().select(*condition, yes, no, format)
            }
        };
        let Kind::Tagged(tag, _) = kind else { return parameter };
        let tag = self.values().integer(tag as i32);
        self.values().binary(Binary::Join, parameter, tag)
    }
}
