//! A *signature* is the form that the state has where paths meet: which registers and promoted cells are
//! block parameters, and of what type.
//!
//! *Type specialisation* passes only the payload of a cell whose tag is the same on every path, so the tag
//! is not stored or tested again. That is sound because `jump_to`, the only way into such a block, guards
//! the type on each edge. The guard folds away where the type is known.

use std::collections::VecDeque;

use pilha_isa::meaning::{Binary, FIRST_BOXED, Unary};
use pilha_isa::space::{Register, Space};

use super::duplication::Lineage;
use super::facts::Facts;
use super::state::{FrameState, PathState, Place, PromotedCell};
use super::{Continues, Translator};
use crate::interval::Interval;
use crate::ir::{BlockId, ExitReason, Terminator, WindowId};
use crate::options::Optimisation;
use crate::values::{Format, Value};

/// What is known of a value on every path, from most to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellType {
    Constant(u64),
    /// Only the payload needs a register, of this format.
    Tagged(u32, Format),
    Double,
    Any,
}

impl CellType {
    pub const INTEGER: CellType = CellType::Tagged(0, Format::Integer);

    pub fn join(self, other: CellType, has_doubles: bool) -> CellType {
        match (self.varying(has_doubles), other.varying(has_doubles)) {
            _ if self == other => self,
            (CellType::Tagged(tag, format), CellType::Tagged(same, other)) if tag == same => {
                CellType::Tagged(tag, format.max(other))
            }
            (CellType::Double, CellType::Double) => CellType::Double,
            _ => CellType::Any,
        }
    }

    /// The type of a variable that starts with a value of this type.
    pub fn varying(self, has_doubles: bool) -> CellType {
        match self {
            CellType::Constant(FIRST_BOXED..) if has_doubles => CellType::Any,
            CellType::Constant(0x1_0000_0000..) if has_doubles => CellType::Double,
            CellType::Constant(bits) => CellType::Tagged((bits >> 32) as u32, Format::Integer),
            _ => self,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binding {
    /// One value on every path.
    Same(Value),
    Parameter(CellType),
    /// At this distance from the stack's top, which is passed.
    FromTop(usize, i32),
}

#[derive(Clone, Copy, Debug)]
pub struct SignatureCell {
    /// In a window, its offset counts from the stack's top.
    pub place: Place,
    pub binding: Binding,
    /// Bounds on a parameter's payload, which `jump_to` guards as it does the type.
    pub range: Interval,
    pub is_dirty: bool,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub registers: [Binding; Register::COUNT],
    /// The windows that stay open. The others are opened anew.
    pub windows: [Option<WindowId>; Space::COUNT],
    pub cells: Vec<SignatureCell>,
    /// Steps that every path has made, which are not subtracted yet from the budget that is passed.
    pub uncharged_steps: i32,
}

/// Where the values come from that a signature passes.
pub enum Source {
    Parameters(BlockId),
    /// Each is one of a pair, by a condition.
    Selects {
        block: BlockId,
        condition: Value,
        pairs: VecDeque<(Value, Value)>,
    },
}

impl Translator<'_> {
    pub(super) fn cell_type(&mut self, facts: &Facts, value: Value) -> CellType {
        if !self.job.allows(Optimisation::TypeSpecialisation) {
            return CellType::Any;
        }
        let values = &mut self.graph.values;
        let value = facts.resolve(value, values);
        if let Some(bits) = values.bits(value) {
            return CellType::Constant(bits);
        }
        let mut known = |operation| {
            let part = values.unary(operation, value);
            let part = facts.resolve(part, values);
            values.bits(part)
        };
        if self.fixpoint.has_doubles && known(Unary::High) != Some(0) {
            return if known(Unary::IsBoxed) == Some(0) { CellType::Double } else { CellType::Any };
        }
        let Some(tag) = known(Unary::High) else { return CellType::Any };
        let payload = values.low(value);
        CellType::Tagged(tag as u32, values.format(payload))
    }

    /// Guards that a cell is of a type, which costs nothing where that is known.
    pub(super) fn guard_type(
        &mut self,
        state: &mut PathState,
        value: Value,
        cell_type: CellType,
        reason: ExitReason,
    ) -> Continues {
        let parts = match cell_type {
            CellType::Constant(bits) => vec![(Unary::Low, bits as i32), (Unary::High, (bits >> 32) as i32)],
            CellType::Tagged(tag, _) => vec![(Unary::High, tag as i32)],
            CellType::Double => vec![(Unary::IsBoxed, 0)],
            CellType::Any => Vec::new(),
        };
        let value = state.facts.resolve(value, self.values());
        for (operation, expected) in parts {
            let part = self.values().unary(operation, value);
            let is_expected = self.values().equals(part, expected);
            self.guard_here(state, is_expected, reason)?;
        }
        Ok(())
    }

    /// A path's place as a signature names it. `path_place` is the inverse.
    pub(super) fn signature_place(&self, frame: &FrameState, place: Place) -> Place {
        let top = self.pointers.top(place.space).filter(|_| place.in_window);
        Place {
            offset: place
                .offset
                .wrapping_sub(top.map_or(0, |top| self.graph.values.split(frame.registers[top]).1)),
            ..place
        }
    }

    pub(super) fn path_place(&mut self, frame: &FrameState, place: Place) -> Option<Place> {
        let address = match self.pointers.top(place.space).filter(|_| place.in_window) {
            Some(top) => self.values().plus(frame.registers[top], place.offset),
            None => self.values().integer(place.offset),
        };
        self.place_of(frame, place.space, address)
    }

    /// Ends the path with a jump to a block of this signature. Its registers must already fit.
    pub(super) fn jump_to(
        &mut self,
        state: &mut PathState,
        signature: &Signature,
        target: BlockId,
        reason: ExitReason,
    ) -> Continues {
        let mut arguments = vec![self.values().plus(state.frame.budget, signature.uncharged_steps)];
        let passed = signature
            .registers
            .iter()
            .zip(state.frame.registers)
            .filter(|(binding, _)| matches!(binding, Binding::Parameter(_)));
        arguments.extend(passed.map(|(_, value)| value));
        let mut stay_dirty = Vec::new();
        for cell in &signature.cells {
            let Some(place) = self.path_place(&state.frame, cell.place) else {
                return Err(self.bail_out(state, reason));
            };
            let value = self.read_place(state, place)?;
            match cell.binding {
                Binding::Parameter(cell_type) => {
                    self.guard_type(state, value, cell_type, reason)?;
                    self.guard_range(state, value, cell.range)?;
                    arguments.push(if matches!(cell_type, CellType::Tagged(..)) {
                        self.values().low(value)
                    } else {
                        value
                    });
                }
                Binding::Same(same)
                    if same != value
                        && let Some(bits) = self.graph.values.bits(same) =>
                {
                    self.guard_type(state, value, CellType::Constant(bits), reason)?
                }
                Binding::Same(same) => debug_assert!(same == value, "the signature names another value"),
                Binding::FromTop(..) => {}
            }
            if cell.is_dirty {
                stay_dirty.push(place);
            }
        }
        self.flush(state, |cell| !stay_dirty.contains(&cell.place));
        self.graph.blocks[state.block].end = Terminator::Jump(target, arguments);
        Ok(())
    }

    /// The path that starts a block of this signature, at the current node.
    pub(super) fn instantiate(
        &mut self,
        signature: &Signature,
        mut source: Source,
        mut facts: Facts,
    ) -> PathState {
        let (Source::Parameters(block) | Source::Selects { block, .. }) = source;
        let budget = self.parameter(&mut source, CellType::INTEGER, Interval::ANY);
        let mut registers = [budget; Register::COUNT];
        for (index, &binding) in signature.registers.iter().enumerate() {
            registers[index] = self.bound_value(&mut source, binding, Interval::ANY, &registers);
        }
        let budget = self.values().plus(budget, -signature.uncharged_steps);
        let mut frame = FrameState { registers, budget, windows: signature.windows, cells: Vec::new() };
        for cell in &signature.cells {
            let zero = self.signature_place(&frame, Place { offset: 0, ..cell.place }).offset;
            let place = Place { offset: cell.place.offset.wrapping_sub(zero), ..cell.place };
            let value = self.bound_value(&mut source, cell.binding, cell.range, &registers);
            if cell.range != Interval::ANY {
                let payload = self.values().low(value);
                facts.ranges.narrow(payload, cell.range, &self.graph.values);
            }
            frame.put(PromotedCell { place, value, is_dirty: cell.is_dirty, used: self.node as u32 });
        }
        let mut state = PathState {
            block,
            frame,
            facts,
            loaded: Vec::new(),
            checkpoint: None,
            exit: None,
            lineage: Lineage::default(),
        };
        self.open_windows(&mut state, self.address(), |space| signature.windows[space as usize].is_none());
        state
    }

    fn bound_value(
        &mut self,
        source: &mut Source,
        binding: Binding,
        range: Interval,
        registers: &[Value],
    ) -> Value {
        match binding {
            Binding::Same(value) => value,
            Binding::Parameter(cell_type) => self.parameter(source, cell_type, range),
            Binding::FromTop(top, distance) => self.values().plus(registers[top], distance),
        }
    }

    fn parameter(&mut self, source: &mut Source, cell_type: CellType, range: Interval) -> Value {
        let format = match cell_type {
            CellType::Tagged(_, format) => format,
            CellType::Double => Format::Double,
            CellType::Constant(_) | CellType::Any => Format::Cell,
        };
        let parameter = match source {
            Source::Parameters(block) => {
                let leaf = self.graph.values.leaf_within(format, self.clock, range);
                self.graph.blocks[*block].parameters.push(leaf);
                leaf
            }
            Source::Selects { condition, pairs, .. } => {
                let (yes, no) = pairs.pop_front().expect("each path passes what the signature asks for");
                self.values().select(*condition, yes, no, format)
            }
        };
        let CellType::Tagged(tag, _) = cell_type else { return parameter };
        let tag = self.values().integer(tag as i32);
        self.values().binary(Binary::Join, parameter, tag)
    }
}
