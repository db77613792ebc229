//! Decides where each pure value is computed: at its first use, before the loop if it is the same
//! in every iteration, and inside an exit if nothing else needs it.
//!
//! Cranelift's own optimiser would redo the translator's work, and it repeats every addition of a
//! constant after each guard, so it is switched off.

use cranelift_codegen::cursor::Cursor;
use cranelift_codegen::ir::{self as clif};
use pilha_isa::space::Space;

use super::Lowering;
use crate::ir::liveness::Use;
use crate::ir::{BlockId, Terminator};
use crate::options::Optimisation;
use crate::values::{Expression, Format, Value};

/// An exit computes this many operations for itself. A longer chain would be repeated in each exit.
const DEEPEST_IN_EXIT: usize = 4;

/// A form in which a value is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    As(Format),
    /// Extended with its sign to the width of an address.
    Signed,
    /// A pointer to the cell with this address, which may lie a little below 0.
    Into(Space),
}

impl Form {
    pub const COUNT: usize = 5 + Space::COUNT;

    fn index(self) -> usize {
        match self {
            Form::As(format) => format as usize,
            Form::Signed => 4,
            Form::Into(space) => 5 + space as usize,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub value: clif::Value,
    pub block: BlockId,
}

impl Lowering<'_> {
    pub(super) fn define(&mut self, value: Value, lowered: clif::Value) {
        self.remember(
            value,
            Form::As(self.graph.values.format(value)),
            Placed { value: lowered, block: self.current },
        );
    }

    fn remember(&mut self, value: Value, form: Form, placed: Placed) {
        let index = value.0 as usize * Form::COUNT + form.index();
        let old = self.placed[index].replace(placed);
        if let Some(undo) = &mut self.undo {
            undo.push((index, old));
        }
    }

    fn recall(&self, value: Value, form: Form) -> Option<Placed> {
        self.placed[value.0 as usize * Form::COUNT + form.index()]
            .filter(|placed| self.dominators.dominates(placed.block, self.current))
    }

    pub(super) fn is_placed(&self, value: Value) -> bool {
        self.graph.values.bits(value).is_some()
            || self.recall(value, Form::As(self.graph.values.format(value))).is_some()
    }

    /// Runs `emit` for an exit, whose values the code after it cannot use.
    pub(super) fn out_of_line(&mut self, block: clif::Block, emit: impl FnOnce(&mut Self)) {
        let position = self.cursor.position();
        self.cursor.goto_bottom(block);
        debug_assert!(self.undo.is_none(), "out-of-line code does not nest");
        self.undo = Some(Vec::new());
        emit(self);
        for (index, old) in self.undo.take().into_iter().flatten().rev() {
            self.placed[index] = old;
        }
        self.cursor.set_position(position);
    }

    /// Computes on the main path what would be too much for an exit.
    pub(super) fn prepare_for_exit(&mut self, value: Value) {
        if self.is_deeper(value, DEEPEST_IN_EXIT) {
            self.operand(value, self.graph.values.format(value));
        } else {
            self.free_operands(value);
        }
    }

    /// Before a branch, does the same for the values with which its rarer arm leaves a loop.
    pub(super) fn prepare_for_arm(&mut self, arm: BlockId) {
        let block = &self.graph.blocks[arm];
        let is_bare = block.is_cold && block.statements.iter().all(|statement| statement.result().is_none());
        if let (true, Terminator::Jump(_, arguments)) = (is_bare, &block.end) {
            for &argument in arguments {
                if self.is_operand[argument.0 as usize] {
                    self.free_operands(argument);
                }
            }
        }
    }

    /// Computes now what the path needs later and would keep two registers waiting, such as a running sum.
    ///
    /// Selects stay late: most count steps or fill dead cells, and would delay the program's own chain.
    fn free_operands(&mut self, value: Value) {
        let values = &self.graph.values;
        let is_arithmetic = |value: &Value| {
            !matches!(values.expression(*value), Expression::Constant(_) | Expression::Select(..))
        };
        if !is_arithmetic(&value) || self.is_placed(value) {
            return;
        }
        let operands = || values.expression(value).operands().filter(is_arithmetic);
        if operands().count() == 2 && !self.is_test(value) && self.uses[value.0 as usize] == Use::OnPath {
            self.operand(value, values.format(value));
        } else {
            for operand in operands() {
                self.free_operands(operand);
            }
        }
    }

    fn is_deeper(&self, value: Value, depth: usize) -> bool {
        !self.is_placed(value)
            && (depth == 0
                || self
                    .graph
                    .values
                    .expression(value)
                    .operands()
                    .any(|operand| self.is_deeper(operand, depth - 1)))
    }

    pub(super) fn operand(&mut self, value: Value, format: Format) -> clif::Value {
        self.in_form(value, Form::As(format))
    }

    pub(super) fn in_form(&mut self, value: Value, form: Form) -> clif::Value {
        if let Some(placed) = self.recall(value, form) {
            return placed.value;
        }
        let own = Form::As(self.graph.values.format(value));
        let lowered = match self.graph.values.bits(value) {
            // An integer constant becomes part of the instruction that uses it.
            Some(bits) if !matches!(form, Form::As(Format::Float | Format::Double)) => {
                return self.constant(bits, form);
            }
            Some(bits) => self.earliest(&[], |lowering| lowering.constant(bits, form)),
            None if form == own => return self.compute(value),
            None => {
                let source = self.in_form(value, own);
                self.earliest(&[value], |lowering| lowering.convert(source, form))
            }
        };
        self.remember(value, form, lowered);
        lowered.value
    }

    /// Operands first, without recursion: a straight stretch of code can chain a thousand operations.
    fn compute(&mut self, value: Value) -> clif::Value {
        let mut pending = vec![value];
        loop {
            let next = pending[pending.len() - 1];
            let inputs = self.inputs(next);
            if let Some(&missing) = inputs.iter().find(|&&input| !self.is_placed(input)) {
                pending.push(missing);
                continue;
            }
            assert!(
                self.graph.values.expression(next) != Expression::Leaf,
                "a leaf is defined before its use"
            );
            let placed = self.earliest(&inputs, |lowering| lowering.expression(next));
            self.remember(next, Form::As(self.graph.values.format(next)), placed);
            pending.pop();
            if pending.is_empty() {
                return placed.value;
            }
        }
    }

    /// Emits before the loop around the current block, if the inputs are there already.
    pub(super) fn earliest(
        &mut self,
        inputs: &[Value],
        emit: impl FnOnce(&mut Self) -> clif::Value,
    ) -> Placed {
        let is_there = |before: BlockId| {
            let block = |&input: &Value| {
                self.recall(input, Form::As(self.graph.values.format(input))).map(|placed| placed.block)
            };
            inputs.iter().filter_map(block).all(|block| self.dominators.dominates(block, before))
        };
        let is_worth_it = self.job.allows(Optimisation::CodeMotion)
            && self.undo.is_none()
            && !self.is_hoisting
            && !self.graph.blocks[self.current].is_cold;
        let before =
            self.dominators.preheaders[self.current].filter(|&before| is_worth_it && is_there(before));
        let Some((before, end)) = before.and_then(|before| Some((before, self.ends[before]?))) else {
            return Placed { value: emit(self), block: self.current };
        };
        let (position, current) = (self.cursor.position(), self.current);
        self.current = before;
        self.cursor.goto_inst(end);
        self.is_hoisting = true;
        let value = emit(self);
        (self.current, self.is_hoisting) = (current, false);
        self.cursor.set_position(position);
        Placed { value, block: before }
    }
}
