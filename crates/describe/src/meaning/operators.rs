//! The operators, on values of any type.

use pilha_isa::fault::DIVISION_BY_ZERO;
use pilha_isa::meaning::{Arithmetic, Binary, Engine, Relation, Unary, divide, remainder};

use super::services;
use super::value::{Got, Value, Walker};
use crate::causes::OVERFLOW;
use crate::model::{Operator, Type};

/// Faults if the operation, which is one of the tests for overflow, says so.
#[inline(always)]
pub fn check_overflow<E: Engine>(
    e: &mut E,
    overflows: Binary,
    left: E::Value,
    right: E::Value,
) -> Result<(), E::Stop> {
    e.require(e.equals(e.binary(overflows, left, right), 0), &OVERFLOW, &[left, right])
}

#[inline(always)]
pub fn divide_checked<E: Engine>(e: &mut E, left: E::Value, right: E::Value) -> Result<E::Value, E::Stop> {
    if e.likely(e.binary(Binary::Below, e.integer(1), e.plus(right, 1))) {
        return Ok(e.binary(Binary::Divide, left, right));
    }
    e.require(e.compare(right, Relation::NotEqual, 0), &DIVISION_BY_ZERO, &[left])?;
    e.require(e.compare(left, Relation::NotEqual, i32::MIN), &OVERFLOW, &[left, right])?;
    Ok(e.negate(left))
}

impl<E: Engine> Walker<'_, E> {
    pub fn operate(
        &mut self,
        operator: Operator,
        is_checked: bool,
        left: Value<E::Value>,
        right: Value<E::Value>,
    ) -> Got<E> {
        use Operator::*;
        match operator {
            And | Or => {
                let (left, right) = (self.truth(left)?, self.truth(right)?);
                return Ok(self.apply(
                    if operator == And { Binary::And } else { Binary::Or },
                    Type::Bool,
                    left,
                    right,
                ));
            }
            RealDivide => return self.on_reals(operator, left, right),
            Compare(relation @ (Relation::Equal | Relation::NotEqual)) if !self.model.types.is_empty() => {
                return self.equality(relation, left, right);
            }
            Add | Subtract | Multiply | Divide | Remainder | Power | Compare(_)
                if self.model.has_type(Type::Real) =>
            {
                return self.on_numbers(operator, is_checked, left, right);
            }
            _ => {}
        }
        let (left, right) = (self.expect(left, Type::Int)?, self.expect(right, Type::Int)?);
        self.on_integers(operator, is_checked, left, right)
    }

    fn on_numbers(
        &mut self,
        operator: Operator,
        is_checked: bool,
        left: Value<E::Value>,
        right: Value<E::Value>,
    ) -> Got<E> {
        let Some(left) = self.as_type(left, Type::Int)? else { return self.on_reals(operator, left, right) };
        match self.as_type(right, Type::Int)? {
            Some(right) => self.on_integers(operator, is_checked, left, right),
            None => self.on_reals(operator, left, right),
        }
    }

    fn equality(&mut self, relation: Relation, left: Value<E::Value>, right: Value<E::Value>) -> Got<E> {
        let operator = Operator::Compare(relation);
        if let Some(left) = self.as_type(left, Type::Int)? {
            return self.on_numbers(operator, false, left, right);
        }
        for kind in [Type::Text, Type::Bool] {
            if let Some(left) = self.as_type(left, kind)? {
                let right = self.expect(right, kind)?;
                return Ok(self.apply(Binary::Compare(relation), Type::Bool, left, right));
            }
        }
        self.on_reals(operator, left, right)
    }

    pub fn subtract(&mut self, left: Value<E::Value>, right: Value<E::Value>) -> Value<E::Value> {
        match (left.distance_from(&right), right.known()) {
            (Some(distance), _) => self.integer(distance),
            (_, Some(known)) => self.plus(left, known.wrapping_neg()),
            _ => self.apply(Binary::Subtract, Type::Int, left, right),
        }
    }

    fn on_integers(
        &mut self,
        operator: Operator,
        is_checked: bool,
        left: Value<E::Value>,
        right: Value<E::Value>,
    ) -> Got<E> {
        let overflows = match operator {
            Operator::Add => Some(Binary::AddOverflows),
            Operator::Subtract => Some(Binary::SubtractOverflows),
            Operator::Multiply => Some(Binary::MultiplyOverflows),
            _ => None,
        };
        if let Some(overflows) = overflows.filter(|_| is_checked) {
            self.count_guard()?;
            check_overflow(self.e, overflows, left.bits, right.bits)?;
        }
        let operation = match (operator, left.known(), right.known()) {
            (Operator::Add, _, Some(known)) => return Ok(self.plus(left, known)),
            (Operator::Add, Some(known), _) => return Ok(self.plus(right, known)),
            (Operator::Add, ..) => Binary::Add,
            (Operator::Subtract, ..) => return Ok(self.subtract(left, right)),
            (Operator::Multiply, ..) => Binary::Multiply,
            (Operator::Divide, _, Some(..-1 | 1..)) => Binary::Divide,
            (Operator::Remainder, _, Some(..-1 | 1..)) => Binary::Remainder,
            (Operator::Divide | Operator::Remainder | Operator::RealDivide, ..) => {
                self.count_fork()?;
                self.count_guard()?;
                let result = match operator {
                    Operator::Remainder => remainder(self.e, left.bits, right.bits)?,
                    _ if is_checked => divide_checked(self.e, left.bits, right.bits)?,
                    _ => divide(self.e, left.bits, right.bits)?,
                };
                return Ok(self.fresh(Type::Int, result));
            }
            (Operator::Power, ..) => {
                return Ok(
                    self.fresh(Type::Int, self.e.compute(services::integer_power, left.bits, right.bits))
                );
            }
            (Operator::Compare(relation), ..) => {
                return Ok(self.apply(Binary::Compare(relation), Type::Bool, left, right));
            }
            (Operator::And | Operator::BitAnd, ..) => Binary::And,
            (Operator::Or | Operator::BitOr, ..) => Binary::Or,
            (Operator::BitXor, ..) => {
                let either = self.apply(Binary::Or, Type::Int, left, right);
                let both = self.apply(Binary::And, Type::Int, left, right);
                return Ok(self.subtract(either, both));
            }
            (Operator::ShiftLeft, ..) => Binary::ShiftLeft,
            (Operator::ShiftRight, ..) => Binary::ShiftRight,
        };
        Ok(self.apply(operation, Type::Int, left, right))
    }

    pub fn real(&mut self, value: Value<E::Value>) -> Got<E> {
        match self.as_type(value, Type::Int)? {
            Some(integer) => Ok(self.fresh(Type::Real, self.e.unary(Unary::IntegerToFloat, integer.bits))),
            None => self.expect(value, Type::Real),
        }
    }

    pub fn whole(&mut self, value: Value<E::Value>) -> Got<E> {
        for kind in [Type::Int, Type::Bool] {
            if let Some(same) = self.as_type(value, kind)? {
                return Ok(same.with_kind(Some(Type::Int)));
            }
        }
        let real = self.expect(value, Type::Real)?;
        Ok(self.fresh(Type::Int, self.e.unary(Unary::FloatToInteger, real.bits)))
    }

    pub fn negate(&mut self, value: Value<E::Value>) -> Got<E> {
        if let Some(integer) = self.as_type(value, Type::Int)? {
            return Ok(self.subtract(self.integer(0), integer));
        }
        let real = self.expect(value, Type::Real)?;
        Ok(self.fresh(Type::Real, self.e.unary(Unary::FloatNegate, real.bits)))
    }

    fn on_reals(&mut self, operator: Operator, dividend: Value<E::Value>, right: Value<E::Value>) -> Got<E> {
        let (left, right) = (self.real(dividend)?, self.real(right)?);
        if matches!(operator, Operator::RealDivide | Operator::Divide | Operator::Remainder) {
            let is_divisor =
                self.apply(Binary::CompareFloats(Relation::NotEqual), Type::Bool, right, self.integer(0));
            self.require(is_divisor, &DIVISION_BY_ZERO, &[self.pack(dividend)])?;
        }
        let arithmetic = match operator {
            Operator::Add => Arithmetic::Add,
            Operator::Subtract => Arithmetic::Subtract,
            Operator::Multiply => Arithmetic::Multiply,
            Operator::Compare(relation) => {
                return Ok(self.apply(Binary::CompareFloats(relation), Type::Bool, left, right));
            }
            Operator::Remainder | Operator::Power => {
                let function =
                    if operator == Operator::Power { services::real_power } else { services::real_remainder };
                return Ok(self.fresh(Type::Real, self.e.compute(function, left.bits, right.bits)));
            }
            _ => Arithmetic::Divide,
        };
        let result = self.apply(Binary::Float(arithmetic), Type::Real, left, right);
        if operator == Operator::Divide { self.whole(result) } else { Ok(result) }
    }
}
