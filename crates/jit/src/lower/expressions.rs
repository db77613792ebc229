//! Pure values as Cranelift instructions.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::immediates::{Ieee32, Ieee64};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use pilha_core::meaning::{Arithmetic, Binary, FIRST_BOXED, Relation, Unary};

use super::Lowering;
use crate::values::{Expression, Format, Value};

pub fn type_of(format: Format) -> clif::Type {
    match format {
        Format::Integer => types::I32,
        Format::Float => types::F32,
        Format::Cell => types::I64,
        Format::Double => types::F64,
    }
}

fn conditions(relation: Relation) -> (IntCC, FloatCC) {
    match relation {
        Relation::Equal => (IntCC::Equal, FloatCC::Equal),
        Relation::NotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
        Relation::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
        Relation::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
        Relation::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
        Relation::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
    }
}

impl Lowering<'_> {
    /// Gives a value its Cranelift value, and emits every expression that was waiting only for it.
    ///
    /// That is the earliest place for each. Cranelift then moves them to where they are used.
    pub(super) fn define(&mut self, value: Value, lowered: clif::Value) {
        let mut ready = vec![(value, lowered)];
        while let Some((value, lowered)) = ready.pop() {
            self.lowered[value.0 as usize] = Some(lowered);
            for user in std::mem::take(&mut self.users[value.0 as usize]) {
                self.waiting[user.0 as usize] -= 1;
                if self.waiting[user.0 as usize] == 0 {
                    ready.push((user, self.expression(user)));
                }
            }
        }
    }

    /// The value in a format, keeping its bits.
    pub(super) fn operand(&mut self, value: Value, format: Format) -> clif::Value {
        let Some(mut lowered) = self.lowered[value.0 as usize] else {
            let bits = self.graph.values.bits(value).expect("a value is defined before its use");
            return match format {
                Format::Integer => self.builder.ins().iconst(types::I32, i64::from(bits as u32)),
                Format::Cell => self.builder.ins().iconst(types::I64, bits as i64),
                Format::Float => self.builder.ins().f32const(Ieee32::with_bits(bits as u32)),
                Format::Double => self.builder.ins().f64const(Ieee64::with_bits(bits)),
            };
        };
        let (from, to) = (self.builder.func.dfg.value_type(lowered), type_of(format));
        if from.is_float() && from != to {
            lowered = self.builder.ins().bitcast(from.as_int(), MemFlagsData::new(), lowered);
        }
        if from.bits() < to.bits() {
            lowered = self.builder.ins().uextend(to.as_int(), lowered);
        } else if from.bits() > to.bits() {
            lowered = self.builder.ins().ireduce(to.as_int(), lowered);
        }
        if to.is_float() && from != to {
            self.builder.ins().bitcast(to, MemFlagsData::new(), lowered)
        } else {
            lowered
        }
    }

    fn expression(&mut self, value: Value) -> clif::Value {
        match self.graph.values.expression(value) {
            Expression::Unary(operation, operand) => {
                let operand = self.operand(operand, Format::of_unary(operation).0);
                self.unary(operation, operand)
            }
            Expression::Binary(operation, left, right) => self.binary(operation, left, right),
            Expression::Constant(_) | Expression::Leaf => {
                unreachable!("only operations have operands to wait for")
            }
        }
    }

    fn unary(&mut self, operation: Unary, value: clif::Value) -> clif::Value {
        let instruction = self.builder.ins();
        match operation {
            Unary::Low => instruction.ireduce(types::I32, value),
            Unary::High => {
                let high = instruction.ushr_imm_u(value, 32);
                self.builder.ins().ireduce(types::I32, high)
            }
            Unary::IsBoxed => {
                instruction.icmp_imm_s(IntCC::UnsignedGreaterThanOrEqual, value, FIRST_BOXED as i64)
            }
            Unary::IntegerToFloat => instruction.fcvt_from_sint(types::F32, value),
            Unary::IntegerToDouble => instruction.fcvt_from_sint(types::F64, value),
            Unary::FloatToInteger | Unary::DoubleToInteger => instruction.fcvt_to_sint_sat(types::I32, value),
            Unary::FloatNegate | Unary::DoubleNegate => instruction.fneg(value),
            Unary::DoubleTruncate => instruction.trunc(value),
        }
    }

    pub(super) fn binary(&mut self, operation: Binary, left: Value, right: Value) -> clif::Value {
        let format = Format::of_binary(operation).0;
        let (left, right) = (self.operand(left, format), self.operand(right, format));
        let instruction = self.builder.ins();
        match operation {
            Binary::Add => instruction.iadd(left, right),
            Binary::Subtract => instruction.isub(left, right),
            Binary::Multiply => instruction.imul(left, right),
            Binary::Divide => instruction.sdiv(left, right),
            Binary::Remainder => instruction.srem(left, right),
            Binary::And => instruction.band(left, right),
            Binary::Or => instruction.bor(left, right),
            Binary::AddOverflows => instruction.sadd_overflow(left, right).1,
            Binary::SubtractOverflows => instruction.ssub_overflow(left, right).1,
            Binary::MultiplyOverflows => instruction.smul_overflow(left, right).1,
            Binary::Compare(relation) => instruction.icmp(conditions(relation).0, left, right),
            Binary::Below => instruction.icmp(IntCC::UnsignedLessThan, left, right),
            Binary::CompareFloats(relation) | Binary::CompareDoubles(relation) => {
                instruction.fcmp(conditions(relation).1, left, right)
            }
            Binary::Float(arithmetic) | Binary::Double(arithmetic) => match arithmetic {
                Arithmetic::Add => instruction.fadd(left, right),
                Arithmetic::Subtract => instruction.fsub(left, right),
                Arithmetic::Multiply => instruction.fmul(left, right),
                Arithmetic::Divide => instruction.fdiv(left, right),
            },
            Binary::Join => {
                let [low, high] = [left, right].map(|half| self.builder.ins().uextend(types::I64, half));
                let high = self.builder.ins().ishl_imm_u(high, 32);
                self.builder.ins().bor(low, high)
            }
        }
    }

    /// A condition in whatever width it has, which spares extending a comparison's result.
    pub(super) fn condition(&mut self, value: Value) -> clif::Value {
        let is_integer = self.graph.values.format(value) == Format::Integer;
        self.lowered[value.0 as usize]
            .filter(|_| is_integer)
            .unwrap_or_else(|| self.operand(value, Format::Integer))
    }
}
