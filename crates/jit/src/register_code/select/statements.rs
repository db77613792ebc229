//! Memory, guards and calls as operations.

use pilha_isa::meaning::{Binary, Relation, Unary, from_integer};

use super::Selector;
use crate::ir::{Address, ExitId, Statement, WindowId};
use crate::register_code::operation::{Kind, Operation, Slot, listed};
use crate::values::{Expression, Format, Value};

impl Selector<'_> {
    pub(super) fn statement(&mut self, statement: Statement) {
        let is_pure = statement.exit().is_none();
        if statement.result().is_some_and(|result| is_pure && !self.is_live(result)) {
            return;
        }
        let (result, operation) = match statement {
            Statement::ReadRegister(result, register) => {
                return self.define(result, Slot::register(register));
            }
            Statement::Load(result, address) => {
                let is_exact = !self.graph.values.format(result).is_narrow() || self.holds_integers(address);
                debug_assert!(is_exact, "only a space of integers gives narrow values");
                (result, self.access(Kind::Load(address.space), address))
            }
            Statement::Store(address, value) => return self.store(address, value),
            Statement::Fill { first, count, value } => {
                let fill = Operation::new(Kind::Fill(first.space), self.sum(first), self.low(count));
                let third = self.whole(value);
                return self.emit(Operation { third, ..fill });
            }
            Statement::Copy { source, first, count } => {
                let copy = Operation::new(Kind::Copy(first.space), self.sum(first), self.low(count));
                let third = self.sum(source);
                return self.emit(Operation { third, number: source.space as i32, ..copy });
            }
            Statement::Guard { condition, expected, exit } => return self.guard(condition, expected, exit),
            Statement::PredicatedGuard { .. } => unreachable!("register code is not if-converted"),
            Statement::CheckWindow(window, exit) => return self.check_window(window, exit),
            Statement::Divide(result, operation, left, right) => {
                (result, self.binary(operation, left, right))
            }
            Statement::Compute(result, function, left, right) => {
                let number = listed(&mut self.function.helpers.functions, function);
                (
                    result,
                    Operation {
                        number,
                        ..Operation::new(Kind::Compute, self.whole(left), self.whole(right))
                    },
                )
            }
            Statement::Serve { result, service, argument, exit } => {
                let (number, argument) =
                    (listed(&mut self.function.helpers.services, service), self.whole(argument));
                (
                    result,
                    Operation {
                        number,
                        target: self.exit(exit),
                        ..Operation::new(Kind::Serve, argument, Slot::ZERO)
                    },
                )
            }
        };
        let slot = self.produce(operation);
        self.define(result, slot);
    }

    fn leave(&mut self, jump: Operation, exit: ExitId) {
        let target = self.exit(exit);
        self.emit(Operation { target, ..jump });
    }

    fn guard(&mut self, condition: Value, expected: bool, exit: ExitId) {
        let values = &self.graph.values;
        let (kind, operation, left, right) = match (values.expression(condition), expected) {
            (Expression::Binary(Binary::AddOverflows, left, right), false) => {
                (Kind::CheckedAdd, Binary::Add, left, right)
            }
            (Expression::Binary(Binary::SubtractOverflows, left, right), false) => {
                (Kind::CheckedSubtract, Binary::Subtract, left, right)
            }
            (Expression::Binary(Binary::MultiplyOverflows, left, right), false) => {
                (Kind::CheckedMultiply, Binary::Multiply, left, right)
            }
            _ => {
                let fails = self.test(condition, !expected);
                return self.leave(fails, exit);
            }
        };
        // The result comes with the test, and is kept for the operation that follows.
        let checked = Operation::new(kind, self.low(left), self.low(right));
        let target = self.exit(exit);
        let slot = self.produce(Operation { target, ..checked });
        if let Some(value) =
            values.find(Expression::Binary(operation, left, right)).filter(|&value| !self.is_placed(value))
        {
            self.define(value, slot);
        }
    }

    /// The jump, still without its target, that is taken where the condition is as `wanted`.
    pub(super) fn test(&mut self, condition: Value, wanted: bool) -> Operation {
        let values = &self.graph.values;
        let (jump, if_true) = match values.expression(condition) {
            _ if let (inner, false) = values.polarity(condition) => return self.test(inner, !wanted),
            Expression::Unary(Unary::IsBoxed, cell) => {
                (Operation::new(Kind::JumpIfBoxed, self.whole(cell), Slot::ZERO), true)
            }
            Expression::Binary(Binary::Compare(Relation::Equal), tag, expected)
                if let Expression::Unary(Unary::High, cell) = values.expression(tag) =>
            {
                (Operation::new(Kind::JumpIfTag, self.whole(cell), self.low(expected)), true)
            }
            Expression::Binary(Binary::Compare(relation), left, right) => {
                let (kind, if_true) = match relation {
                    Relation::Equal => (Kind::JumpIfEqual, true),
                    Relation::NotEqual => (Kind::JumpIfEqual, false),
                    Relation::Less => (Kind::JumpIfLess, true),
                    Relation::GreaterOrEqual => (Kind::JumpIfLess, false),
                    Relation::LessOrEqual => (Kind::JumpIfLessOrEqual, true),
                    Relation::Greater => (Kind::JumpIfLessOrEqual, false),
                };
                (Operation::new(kind, self.low(left), self.low(right)), if_true)
            }
            Expression::Binary(Binary::Below, index, count) => {
                let (root, number) = self.root_and_offset(index);
                (Operation { number, ..Operation::new(Kind::JumpIfBelow, root, self.low(count)) }, true)
            }
            Expression::Binary(Binary::CompareDoubles(relation), left, right) => {
                (Operation::new(Kind::JumpIfDoubles(relation), self.whole(left), self.whole(right)), true)
            }
            _ => (Operation::new(Kind::JumpIfNotEqual, self.low(condition), Slot::ZERO), true),
        };
        if if_true == wanted { jump } else { jump.inverted().expect("each test has an opposite") }
    }

    /// An integer as a slot and a constant to add, which saves an addition where an operation has a `number`.
    fn root_and_offset(&mut self, value: Value) -> (Slot, i32) {
        match self.graph.values.split(value) {
            (None, constant) => (Slot::ZERO, constant),
            (Some(root), offset) if !self.is_placed(value) => (self.low(root), offset),
            _ => (self.low(value), 0),
        }
    }

    fn check_window(&mut self, window: WindowId, exit: ExitId) {
        let window = self.graph.windows[window];
        let Some((offset, room)) = window.comparison(self.job.lengths) else { return };
        let ((root, number), room) = (self.root_and_offset(window.root), self.constant(from_integer(room)));
        self.leave(
            Operation {
                number: number.wrapping_add(offset),
                ..Operation::new(Kind::JumpUnlessBelow, root, room)
            },
            exit,
        );
    }

    /// The translator has shown that the sum is a cell's address, so it is also that in 32 bits that wrap.
    fn access(&mut self, kind: Kind, address: Address) -> Operation {
        let (mut left, from_origin) =
            address.origin.map_or((Slot::ZERO, 0), |origin| self.root_and_offset(origin));
        let (mut right, mut number) = (Slot::ZERO, address.offset.wrapping_add(from_origin));
        if let Some(index) = address.index {
            let (root, offset) =
                if self.is_placed(index) { (Some(index), 0) } else { self.graph.values.split(index) };
            number = number.wrapping_add(offset);
            match root.map(|root| (root, self.graph.values.expression(root))) {
                Some((sum, Expression::Binary(Binary::Add, first, second)))
                    if left == Slot::ZERO && !self.is_placed(sum) =>
                {
                    (left, right) = (self.low(first), self.low(second))
                }
                Some((root, _)) => right = self.low(root),
                None => {}
            }
        }
        Operation { number, ..Operation::new(kind, left, right) }
    }

    /// An address in one slot.
    fn sum(&mut self, address: Address) -> Slot {
        let offset = self.constant(from_integer(address.offset));
        address.operands().fold(offset, |sum, term| {
            let term = self.low(term);
            self.produce(Operation::new(Kind::Add, sum, term))
        })
    }

    fn holds_integers(&self, address: Address) -> bool {
        self.job.machine.layout().space(address.space).integers_only
    }

    pub(super) fn store(&mut self, address: Address, value: Value) {
        let third =
            self.cell(value, if self.holds_integers(address) { Format::Integer } else { Format::Cell });
        let store = self.access(Kind::Store(address.space), address);
        self.emit(Operation { third, ..store });
    }
}
