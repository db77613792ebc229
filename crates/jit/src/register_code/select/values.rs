//! Pure values as operations. Each is computed at its first use, before the loop if it is the same in every
//! iteration, and inside an exit if nothing else needs it.

use pilha_isa::meaning::{Arithmetic, Binary, Relation, Unary};

use super::{Placed, Selector, label};
use crate::ir::BlockId;
use crate::options::Optimisation;
use crate::register_code::operation::{Kind, Operation, Slot, listed};
use crate::values::{Expression, Format, Value};

/// An exit computes this many operations of a value for itself. A longer chain would be repeated in each exit.
const MOST_IN_EXIT: usize = 12;

impl Selector<'_> {
    pub(super) fn define(&mut self, value: Value, slot: Slot) {
        self.remember(value, Placed { slot, block: self.current });
    }

    fn remember(&mut self, value: Value, placed: Placed) {
        let old = self.placed[value.0 as usize].replace(placed);
        if let Some(undo) = &mut self.undo {
            undo.push((value, old));
        }
    }

    fn recall(&self, value: Value) -> Option<Placed> {
        self.placed[value.0 as usize].filter(|placed| self.dominators.dominates(placed.block, self.current))
    }

    pub(super) fn is_placed(&self, value: Value) -> bool {
        value == self.graph.budget || self.graph.values.bits(value).is_some() || self.recall(value).is_some()
    }

    /// Runs `emit` for an exit, whose values the code after it cannot use.
    pub(super) fn out_of_line(&mut self, label: u16, emit: impl FnOnce(&mut Self)) {
        debug_assert!(self.undo.is_none(), "out-of-line code does not nest");
        let own = std::mem::replace(&mut self.label, label);
        self.undo = Some(Vec::new());
        emit(self);
        for (value, old) in self.undo.take().into_iter().flatten().rev() {
            self.placed[value.0 as usize] = old;
        }
        self.label = own;
    }

    /// The value with all that it is computed from, down to what is in a slot, or else about `most` of them.
    fn cone(&self, value: Value, most: usize) -> Vec<Value> {
        let (mut found, mut next) = (vec![value], 0);
        while let Some(&value) = found.get(next).filter(|_| found.len() <= most) {
            next += 1;
            for operand in self.graph.values.expression(value).operands().filter(|_| !self.is_placed(value)) {
                if !found.contains(&operand) && self.graph.values.bits(operand).is_none() {
                    found.push(operand);
                }
            }
        }
        found
    }

    /// The values in slots that computing this one would read, as far as a short search finds them.
    pub(super) fn placed_inputs(&self, value: Value) -> Vec<Value> {
        self.cone(value, 2 * MOST_IN_EXIT).into_iter().filter(|&input| self.is_placed(input)).collect()
    }

    /// Computes on the main path what would be too much for an exit.
    pub(super) fn prepare_for_exit(&mut self, value: Value) {
        if !self.is_placed(value) && self.cone(value, MOST_IN_EXIT).len() > MOST_IN_EXIT {
            self.whole(value);
        }
    }

    /// What has the same low half and costs least.
    fn with_same_low(&self, value: Value) -> Value {
        match self.graph.values.expression(value) {
            Expression::Unary(Unary::Low, inner) | Expression::Binary(Binary::Join, inner, _)
                if !self.is_placed(value) =>
            {
                inner
            }
            _ => value,
        }
    }

    /// A slot whose low half is the value's.
    pub(super) fn low(&mut self, value: Value) -> Slot {
        self.whole(self.with_same_low(value))
    }

    /// A slot that holds the value as a place of this format would: a narrow one drops the high half.
    pub(super) fn cell(&mut self, value: Value, format: Format) -> Slot {
        if format.is_narrow() && !self.graph.values.format(value).is_narrow() {
            let wide = self.low(value);
            return self.produce(Operation::new(Kind::Low, wide, Slot::ZERO));
        }
        self.whole(value)
    }

    /// A slot that holds all of the value. Operands come first, without recursion: a straight stretch of code
    /// can chain a thousand operations.
    pub(super) fn whole(&mut self, value: Value) -> Slot {
        if let Some(bits) = self.graph.values.bits(value) {
            return self.constant(bits);
        }
        let mut pending = vec![value];
        while let Some(&next) = pending.last() {
            if self.is_placed(next) {
                pending.pop();
                continue;
            }
            let inputs = self.inputs(next);
            match inputs.iter().find(|&&input| !self.is_placed(input)) {
                Some(&missing) => pending.push(missing),
                None => self.compute(next, &inputs),
            }
        }
        self.recall(value).map_or(Slot::BUDGET, |placed| placed.slot)
    }

    /// The factors and the third operand, if the value is a product that nothing has needed yet, plus something.
    fn as_multiply_add(&self, value: Value) -> Option<[Value; 3]> {
        let values = &self.graph.values;
        let Expression::Binary(Binary::Add, left, right) = values.expression(value) else { return None };
        [(left, right), (right, left)].into_iter().find_map(|(product, third)| {
            match values.expression(product) {
                Expression::Binary(Binary::Multiply, left, right)
                    if !self.is_placed(product) && self.loop_before(&[left, right]).is_none() =>
                {
                    Some([left, right, third])
                }
                _ => None,
            }
        })
    }

    /// What must be in slots before [`Self::compute`].
    fn inputs(&self, value: Value) -> Vec<Value> {
        let values = &self.graph.values;
        let expression = values.expression(value);
        let reads_low_halves = match expression {
            Expression::Leaf | Expression::Constant(_) => unreachable!("a leaf is defined before its use"),
            _ if let Some(operands) = self.as_multiply_add(value) => {
                return operands.map(|operand| self.with_same_low(operand)).into();
            }
            Expression::Unary(operation, _) => Format::of_unary(operation).0.is_narrow(),
            Expression::Binary(operation, ..) => Format::of_binary(operation).0.is_narrow(),
            Expression::Select(..) => unreachable!("register code is not if-converted"),
        };
        expression
            .operands()
            .map(|operand| if reads_low_halves { self.with_same_low(operand) } else { operand })
            .collect()
    }

    /// The preheader of the loop around the current block, if these values are there already.
    fn loop_before(&self, inputs: &[Value]) -> Option<BlockId> {
        let is_worth_it = self.job.allows(Optimisation::CodeMotion)
            && self.undo.is_none()
            && !self.graph.blocks[self.current].is_cold;
        let is_there = |input: Value, before: BlockId| {
            self.is_placed(input)
                && self.recall(input).is_none_or(|placed| self.dominators.dominates(placed.block, before))
        };
        self.dominators.preheaders[self.current]
            .filter(|&before| is_worth_it && inputs.iter().all(|&input| is_there(input, before)))
    }

    fn compute(&mut self, value: Value, inputs: &[Value]) {
        let (block, own) = (self.loop_before(inputs), self.label);
        let fused = self.as_multiply_add(value);
        self.label = block.map_or(own, label);
        let operation = match self.graph.values.expression(value) {
            _ if let Some([left, right, third]) = fused => Operation {
                third: self.low(third),
                ..Operation::new(Kind::MultiplyAdd, self.low(left), self.low(right))
            },
            Expression::Unary(operation, operand) => self.unary(operation, operand),
            Expression::Binary(operation, left, right) => self.binary(operation, left, right),
            _ => unreachable!("`inputs` has refused it"),
        };
        let slot = self.produce(operation);
        self.label = own;
        self.remember(value, Placed { slot, block: block.unwrap_or(self.current) });
    }

    fn operand(&mut self, value: Value, format: Format) -> Slot {
        if format.is_narrow() { self.low(value) } else { self.whole(value) }
    }

    fn unary(&mut self, operation: Unary, operand: Value) -> Operation {
        let (kind, number) = match operation {
            Unary::Low => (Kind::Low, 0),
            Unary::IntegerToDouble => (Kind::IntegerToDouble, 0),
            Unary::DoubleToInteger => (Kind::DoubleToInteger, 0),
            _ => (Kind::Unary, listed(&mut self.function.helpers.unaries, operation)),
        };
        Operation {
            number,
            ..Operation::new(kind, self.operand(operand, Format::of_unary(operation).0), Slot::ZERO)
        }
    }

    pub(super) fn binary(&mut self, operation: Binary, left: Value, right: Value) -> Operation {
        let may_reduce = self.job.allows(Optimisation::StrengthReduction);
        let divisor = self.graph.values.as_integer(right).filter(|&divisor| divisor > 0 && may_reduce);
        let format = Format::of_binary(operation).0;
        let (left, right) = (self.operand(left, format), self.operand(right, format));
        let kind = match (operation, divisor) {
            (Binary::Divide | Binary::Remainder, Some(divisor)) => {
                // Granlund and Montgomery's reciprocal. It fits 32 bits and a sign, so the product fits 64.
                let shift = 31 + divisor.unsigned_abs().next_power_of_two().ilog2();
                let third = self.constant((1 << shift) / divisor as u64 + 1);
                let kind = if operation == Binary::Divide {
                    Kind::DivideByConstant
                } else {
                    Kind::RemainderByConstant
                };
                return Operation { third, number: shift as i32, ..Operation::new(kind, left, right) };
            }
            (Binary::Add, _) => Kind::Add,
            (Binary::Subtract, _) => Kind::Subtract,
            (Binary::Multiply, _) => Kind::Multiply,
            (Binary::Divide, _) => Kind::Divide,
            (Binary::Remainder, _) => Kind::Remainder,
            (Binary::And, _) => Kind::And,
            (Binary::Join, _) => Kind::Join,
            (Binary::Compare(Relation::Equal), _) => Kind::Equal,
            (Binary::Compare(Relation::Less), _) => Kind::Less,
            (Binary::Compare(Relation::LessOrEqual), _) => Kind::LessOrEqual,
            (Binary::Float(Arithmetic::Add), _) => Kind::FloatAdd,
            (Binary::Float(Arithmetic::Subtract), _) => Kind::FloatSubtract,
            (Binary::Float(Arithmetic::Multiply), _) => Kind::FloatMultiply,
            (Binary::Double(Arithmetic::Add), _) => Kind::DoubleAdd,
            (Binary::Double(Arithmetic::Subtract), _) => Kind::DoubleSubtract,
            (Binary::Double(Arithmetic::Multiply), _) => Kind::DoubleMultiply,
            _ => {
                let number = listed(&mut self.function.helpers.binaries, operation);
                return Operation { number, ..Operation::new(Kind::Binary, left, right) };
            }
        };
        Operation::new(kind, left, right)
    }
}
