//! Pure values as Cranelift instructions.

use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::immediates::{Ieee32, Ieee64};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types};
use pilha_isa::meaning::{Arithmetic, Binary, FIRST_BOXED, Relation, Unary};

use super::Lowering;
use super::placement::Form;
use crate::options::Optimisation;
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
    pub(super) fn constant(&mut self, bits: u64, form: Form) -> clif::Value {
        match form {
            Form::As(Format::Integer) => self.cursor.ins().iconst(types::I32, i64::from(bits as u32)),
            Form::As(Format::Cell) => self.cursor.ins().iconst(types::I64, bits as i64),
            Form::As(Format::Float) => self.cursor.ins().f32const(Ieee32::with_bits(bits as u32)),
            Form::As(Format::Double) => self.cursor.ins().f64const(Ieee64::with_bits(bits)),
            Form::Signed | Form::Into(_) => {
                let narrow = self.constant(bits, Form::As(Format::Integer));
                self.convert(narrow, form)
            }
        }
    }

    /// The same bits in another kind of register.
    pub(super) fn convert(&mut self, mut value: clif::Value, form: Form) -> clif::Value {
        let Form::As(format) = form else {
            let narrow = self.convert(value, Form::As(Format::Integer));
            let wide = self.cursor.ins().sextend(types::I64, narrow);
            let Form::Into(space) = form else { return wide };
            let pointer = self.advance(self.bases[space as usize], wide);
            // Cranelift would repeat the sum in each access, as a base and a scaled index, which is slower.
            return if self.job.allows(Optimisation::BasePointers) {
                self.in_register(pointer)
            } else {
                pointer
            };
        };
        let (from, to) = (self.cursor.func.dfg.value_type(value), type_of(format));
        if from.is_float() && from != to {
            value = self.cursor.ins().bitcast(from.as_int(), MemFlagsData::new(), value);
        }
        if from.bits() < to.bits() {
            value = self.cursor.ins().uextend(to.as_int(), value);
        } else if from.bits() > to.bits() {
            value = self.cursor.ins().ireduce(to.as_int(), value);
        }
        if to.is_float() && from != to {
            self.cursor.ins().bitcast(to, MemFlagsData::new(), value)
        } else {
            value
        }
    }

    /// The same value. A cast to its own type costs nothing, and Cranelift folds nothing through it.
    pub(super) fn in_register(&mut self, value: clif::Value) -> clif::Value {
        let own = self.cursor.func.dfg.value_type(value);
        self.cursor.ins().bitcast(own, MemFlagsData::new(), value)
    }

    /// What must be computed before a value. A select's condition is not: it is tested on the spot.
    pub(super) fn inputs(&self, value: Value) -> Vec<Value> {
        let values = &self.graph.values;
        match values.expression(value) {
            Expression::Select(condition, yes, no) if self.is_test(condition) => {
                values.expression(condition).operands().chain([yes, no]).collect()
            }
            other => other.operands().collect(),
        }
    }

    pub(super) fn is_test(&self, value: Value) -> bool {
        use Binary::*;
        match self.graph.values.expression(value) {
            Expression::Unary(operation, _) => operation == Unary::IsBoxed,
            Expression::Binary(operation, ..) => {
                matches!(
                    operation,
                    Compare(_)
                        | Below
                        | CompareFloats(_)
                        | CompareDoubles(_)
                        | AddOverflows
                        | SubtractOverflows
                        | MultiplyOverflows
                )
            }
            _ => false,
        }
    }

    pub(super) fn expression(&mut self, value: Value) -> clif::Value {
        let own = Form::As(self.graph.values.format(value));
        let lowered = match self.graph.values.expression(value) {
            _ if self.is_test(value) => self.test(value, true),
            Expression::Unary(operation, operand) => self.unary(operation, operand),
            Expression::Binary(operation, left, right) => self.binary(operation, left, right),
            Expression::Select(condition, yes, no) => {
                // Between reals Cranelift would choose with a jump, which is what if-conversion is there to avoid.
                let format =
                    if self.graph.values.format(value).is_narrow() { Format::Integer } else { Format::Cell };
                let (yes, no, condition) =
                    (self.operand(yes, format), self.operand(no, format), self.test(condition, true));
                self.cursor.ins().select(condition, yes, no)
            }
            Expression::Constant(_) | Expression::Leaf => unreachable!("only operations are computed"),
        };
        self.convert(lowered, own)
    }

    /// Nonzero where the condition is as `wanted`. It is emitted at each use, so that it fuses with a jump.
    pub(super) fn test(&mut self, condition: Value, wanted: bool) -> clif::Value {
        let values = &self.graph.values;
        let integer = |code: IntCC| if wanted { code } else { code.complement() };
        let (code, left, right) = match values.expression(condition) {
            _ if let (inner, false) = values.polarity(condition) => return self.test(inner, !wanted),
            Expression::Unary(Unary::IsBoxed, cell) => (
                IntCC::UnsignedGreaterThanOrEqual,
                self.operand(cell, Format::Cell),
                self.constant(FIRST_BOXED, Form::As(Format::Cell)),
            ),
            // The commonest guard, that a cell holds an integer, needs no shift.
            Expression::Binary(Binary::Compare(Relation::Equal), tag, zero)
                if let Expression::Unary(Unary::High, cell) = values.expression(tag)
                    && values.bits(zero) == Some(0) =>
            {
                (IntCC::UnsignedLessThanOrEqual, self.operand(cell, Format::Cell), self.largest_untagged)
            }
            Expression::Binary(Binary::Compare(relation), left, right) => (
                conditions(relation).0,
                self.operand(left, Format::Integer),
                self.operand(right, Format::Integer),
            ),
            Expression::Binary(Binary::Below, left, right) => (
                IntCC::UnsignedLessThan,
                self.operand(left, Format::Integer),
                self.operand(right, Format::Integer),
            ),
            Expression::Binary(
                operation @ (Binary::CompareFloats(relation) | Binary::CompareDoubles(relation)),
                left,
                right,
            ) => {
                let format = Format::of_binary(operation).0;
                let (left, right, code) =
                    (self.operand(left, format), self.operand(right, format), conditions(relation).1);
                let holds = self.cursor.ins().fcmp(code, left, right);
                // Not every back end has the unordered comparisons that a complement would need.
                return if wanted { holds } else { self.cursor.ins().icmp_imm_s(IntCC::Equal, holds, 0) };
            }
            Expression::Binary(
                operation @ (Binary::AddOverflows | Binary::SubtractOverflows | Binary::MultiplyOverflows),
                left,
                right,
            ) => {
                let overflows = self.overflows(operation, left, right);
                (IntCC::NotEqual, overflows, self.cursor.ins().iconst(types::I8, 0))
            }
            _ => (
                IntCC::NotEqual,
                self.operand(condition, Format::Integer),
                self.constant(0, Form::As(Format::Integer)),
            ),
        };
        self.cursor.ins().icmp(integer(code), left, right)
    }

    /// The result comes with the test, and is kept for the operation that follows.
    fn overflows(&mut self, test: Binary, left: Value, right: Value) -> clif::Value {
        let (first, second) = (self.operand(left, Format::Integer), self.operand(right, Format::Integer));
        let (operation, (result, overflows)) = match test {
            Binary::AddOverflows => (Binary::Add, self.cursor.ins().sadd_overflow(first, second)),
            Binary::SubtractOverflows => (Binary::Subtract, self.cursor.ins().ssub_overflow(first, second)),
            _ => (Binary::Multiply, self.cursor.ins().smul_overflow(first, second)),
        };
        let value = self.graph.values.find(Expression::Binary(operation, left, right));
        if let Some(value) = value.filter(|&value| !self.is_placed(value)) {
            self.define(value, result);
        }
        overflows
    }

    pub(super) fn can_be_inverted(&self, condition: Value) -> bool {
        !matches!(
            self.graph.values.expression(condition),
            Expression::Binary(Binary::CompareFloats(_) | Binary::CompareDoubles(_), ..)
        )
    }

    fn unary(&mut self, operation: Unary, operand: Value) -> clif::Value {
        let value = self.operand(operand, Format::of_unary(operation).0);
        let instruction = self.cursor.ins();
        match operation {
            Unary::Low => value,
            Unary::High => instruction.ushr_imm_u(value, 32),
            Unary::IntegerToFloat => instruction.fcvt_from_sint(types::F32, value),
            Unary::IntegerToDouble => instruction.fcvt_from_sint(types::F64, value),
            Unary::FloatToInteger | Unary::DoubleToInteger => instruction.fcvt_to_sint_sat(types::I32, value),
            Unary::FloatNegate | Unary::DoubleNegate => instruction.fneg(value),
            Unary::DoubleTruncate => instruction.trunc(value),
            Unary::IsBoxed => unreachable!("a test"),
        }
    }

    pub(super) fn binary(&mut self, operation: Binary, left: Value, right: Value) -> clif::Value {
        let may_reduce = operation == Binary::Join || self.job.allows(Optimisation::StrengthReduction);
        match (operation, self.graph.values.as_integer(right).filter(|_| may_reduce)) {
            (Binary::Divide, Some(divisor)) => return self.divide_by_constant(left, divisor),
            (Binary::Remainder, Some(divisor)) => {
                let quotient = match self.graph.values.find(Expression::Binary(Binary::Divide, left, right)) {
                    Some(shared) => self.operand(shared, Format::Integer),
                    None => self.divide_by_constant(left, divisor),
                };
                let (whole, dividend) =
                    (self.multiply_by_constant(quotient, divisor), self.operand(left, Format::Integer));
                return self.cursor.ins().isub(dividend, whole);
            }
            (Binary::Multiply, Some(factor)) => {
                let value = self.operand(left, Format::Integer);
                return self.multiply_by_constant(value, factor);
            }
            (Binary::Join, tag) => {
                let low = self.operand(left, Format::Cell);
                let high = tag
                    .map(|tag| self.constant(u64::from(tag as u32) << 32, Form::As(Format::Cell)))
                    .unwrap_or_else(|| {
                        let high = self.operand(right, Format::Cell);
                        self.cursor.ins().ishl_imm_u(high, 32)
                    });
                return self.cursor.ins().bor(low, high);
            }
            _ => {}
        }
        let format = Format::of_binary(operation).0;
        let (left, right) = (self.operand(left, format), self.operand(right, format));
        let instruction = self.cursor.ins();
        match operation {
            Binary::Add => instruction.iadd(left, right),
            Binary::Subtract => instruction.isub(left, right),
            Binary::Multiply => instruction.imul(left, right),
            Binary::Divide => instruction.sdiv(left, right),
            Binary::Remainder => instruction.srem(left, right),
            Binary::And => instruction.band(left, right),
            Binary::Or => instruction.bor(left, right),
            Binary::ShiftLeft => instruction.ishl(left, right),
            Binary::ShiftRight => instruction.sshr(left, right),
            Binary::Float(Arithmetic::Add) | Binary::Double(Arithmetic::Add) => instruction.fadd(left, right),
            Binary::Float(Arithmetic::Subtract) | Binary::Double(Arithmetic::Subtract) => {
                instruction.fsub(left, right)
            }
            Binary::Float(Arithmetic::Multiply) | Binary::Double(Arithmetic::Multiply) => {
                instruction.fmul(left, right)
            }
            Binary::Float(Arithmetic::Divide) | Binary::Double(Arithmetic::Divide) => {
                instruction.fdiv(left, right)
            }
            _ => unreachable!("a test or a join"),
        }
    }

    fn multiply_by_constant(&mut self, value: clif::Value, factor: i32) -> clif::Value {
        let is_power = factor > 0 && factor.count_ones() == 1;
        if !is_power && !matches!(factor, 3 | 5 | 9) {
            return self.cursor.ins().imul_imm_s(value, i64::from(factor));
        }
        let shifted = self.cursor.ins().ishl_imm_u(value, i64::from(factor.ilog2()));
        if is_power { shifted } else { self.cursor.ins().iadd(value, shifted) }
    }

    /// Granlund and Montgomery's multiplication by a reciprocal, or a shift.
    fn divide_by_constant(&mut self, dividend: Value, divisor: i32) -> clif::Value {
        debug_assert!(!matches!(divisor, 0 | -1), "the translator guards against these divisors");
        let (size, value) = (divisor.unsigned_abs(), self.operand(dividend, Format::Integer));
        let bits = i64::from(size.next_power_of_two().ilog2());
        let may_be_negative = self.graph.values.range(dividend).low < 0;
        let quotient = if size.is_power_of_two() {
            let mut biased = value;
            if may_be_negative && bits > 0 {
                let sign = if bits > 1 { self.cursor.ins().sshr_imm_u(value, 31) } else { value };
                let bias = self.cursor.ins().ushr_imm_u(sign, 32 - bits);
                biased = self.cursor.ins().iadd(value, bias);
            }
            self.cursor.ins().sshr_imm_u(biased, bits)
        } else {
            let wide = self.in_form(dividend, Form::Signed);
            let product = self.cursor.ins().imul_imm_s(wide, (1 << (31 + bits)) / i64::from(size) + 1);
            let floor = self.cursor.ins().sshr_imm_u(product, 31 + bits);
            let floor = self.cursor.ins().ireduce(types::I32, floor);
            let sign = self.cursor.ins().sshr_imm_u(value, 31);
            if may_be_negative { self.cursor.ins().isub(floor, sign) } else { floor }
        };
        if divisor < 0 { self.cursor.ins().ineg(quotient) } else { quotient }
    }
}
