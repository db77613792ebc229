//! Builds operations in a normal form, so that tags vanish, and addresses show their root and offset.
//!
//! In that form a sum has its constant outermost, a constant is the right operand, and every
//! comparison of integers is `Equal`, `Less`, `LessOrEqual` or the negation of one.
//!
//! Each rule is an identity of wrapping 32-bit arithmetic, so it holds on any path. One removes checks:
//! `a / b * b` lies between 0 and `a`, so neither it nor `a - a / b * b` overflows. That assumes a divisor
//! other than 0 and -1, which `Translator::divide` guards before the quotient exists.

use pilha_isa::meaning::{Binary, Relation, Unary};

use super::{Expression, Format, Value, Values, range};

impl Values {
    pub fn unary(&mut self, operation: Unary, value: Value) -> Value {
        let (takes, gives) = Format::of_unary(operation);
        let value = if takes.is_narrow() { self.low(value) } else { value };
        let format = self.format(value);
        match (operation, self.expression(value)) {
            (_, Expression::Constant(bits)) => self.constant(operation.apply(bits)),
            (Unary::Low, _) if format.is_narrow() => value,
            (Unary::High, _) if format.is_narrow() => self.integer(0),
            (Unary::IsBoxed, _) if format != Format::Cell => self.integer(0),
            (Unary::Low, Expression::Binary(Binary::Join, low, _)) => low,
            (Unary::High, Expression::Binary(Binary::Join, _, high)) => high,
            (Unary::DoubleToInteger, Expression::Unary(Unary::IntegerToDouble, integer)) => integer,
            _ => self.intern(Expression::Unary(operation, value), gives),
        }
    }

    pub fn low(&mut self, value: Value) -> Value {
        if self.format(value).is_narrow() { value } else { self.unary(Unary::Low, value) }
    }

    pub fn binary(&mut self, operation: Binary, mut left: Value, mut right: Value) -> Value {
        let (takes, gives) = Format::of_binary(operation);
        if takes.is_narrow() {
            (left, right) = (self.low(left), self.low(right));
        }
        if let (Some(left), Some(right)) = (self.bits(left), self.bits(right)) {
            return self.constant(operation.apply(left, right));
        }
        let commutes = matches!(
            operation,
            Binary::Multiply | Binary::And | Binary::Or | Binary::AddOverflows | Binary::MultiplyOverflows
        );
        if commutes && self.bits(left).is_some() {
            (left, right) = (right, left);
        }
        let simpler = match operation {
            Binary::Subtract
                if let Some(divisor) =
                    self.rounded_by(right, left).filter(|&divisor| self.bits(divisor).is_some()) =>
            {
                Some(self.binary(Binary::Remainder, left, divisor))
            }
            Binary::Add | Binary::Subtract => Some(self.sum(operation, left, right)),
            // The copies of an unrolled loop then share one product.
            Binary::Multiply
                if let ((Some(root), offset @ (..=-1 | 1..)), Some(factor)) =
                    (self.split(left), self.as_integer(right))
                    && self.has_peepholes =>
            {
                let product = self.binary(Binary::Multiply, root, right);
                Some(self.plus(product, offset.wrapping_mul(factor)))
            }
            Binary::And => (self.bits(right) == Some(0)).then_some(right),
            Binary::Multiply | Binary::Divide => (self.bits(right) == Some(1)).then_some(left),
            Binary::AddOverflows | Binary::SubtractOverflows | Binary::MultiplyOverflows => {
                self.overflow(operation, left, right)
            }
            Binary::Compare(relation) => self.comparison(relation, left, right),
            Binary::Below => self.below(left, right),
            Binary::Join => self.join(left, right),
            Binary::CompareDoubles(relation) if self.has_peepholes => {
                let integers = self.as_converted(left).zip(self.as_converted(right));
                integers.map(|(left, right)| self.binary(Binary::Compare(relation), left, right))
            }
            _ => None,
        };
        simpler.unwrap_or_else(|| self.intern(Expression::Binary(operation, left, right), gives))
    }

    pub fn not(&mut self, condition: Value) -> Value {
        self.equals(condition, 0)
    }

    pub fn select(&mut self, condition: Value, yes: Value, no: Value, format: Format) -> Value {
        let ((yes_root, yes_offset), (no_root, no_offset)) = (self.split(yes), self.split(no));
        match self.polarity(condition) {
            _ if yes == no => yes,
            (inner, false) => self.select(inner, no, yes, format),
            // Choosing between the offsets keeps the choice off the root's own chain of additions.
            _ if format == Format::Integer
                && yes_root == no_root
                && let Some(root) = yes_root =>
            {
                let (yes, no) = (self.integer(yes_offset), self.integer(no_offset));
                let offset = self.select(condition, yes, no, format);
                self.binary(Binary::Add, root, offset)
            }
            _ => self.intern(Expression::Select(condition, yes, no), format),
        }
    }

    fn sum(&mut self, operation: Binary, left: Value, right: Value) -> Value {
        let ((left_root, left_offset), (right_root, right_offset)) = (self.split(left), self.split(right));
        let offset = operation.apply(left_offset as u64, right_offset as u64);
        let root = match (operation, left_root, right_root) {
            (_, root, None) | (Binary::Add, None, root) => root,
            (Binary::Subtract, left, right) if left == right => None,
            (Binary::Subtract, Some(left), Some(right)) if let Some(rest) = self.without(left, right) => {
                Some(rest)
            }
            (_, left, Some(right)) => {
                let left = left.unwrap_or_else(|| self.integer(0));
                Some(self.intern(Expression::Binary(operation, left, right), Format::Integer))
            }
        };
        let offset = self.constant(offset);
        match root {
            None => offset,
            Some(root) if self.bits(offset) == Some(0) => root,
            Some(root) => self.intern(Expression::Binary(Binary::Add, root, offset), Format::Integer),
        }
    }

    /// The other term of a sum that has `term`.
    fn without(&self, sum: Value, term: Value) -> Option<Value> {
        match self.expression(sum) {
            Expression::Binary(Binary::Add, first, rest) | Expression::Binary(Binary::Add, rest, first)
                if first == term =>
            {
                Some(rest)
            }
            _ => None,
        }
    }

    /// With a constant operand, an overflow is one comparison.
    fn overflow(&mut self, operation: Binary, left: Value, right: Value) -> Option<Value> {
        let is_part_of_remainder = match operation {
            Binary::MultiplyOverflows => self.dividend(left, right).is_some(),
            _ => operation == Binary::SubtractOverflows && self.rounded_by(right, left).is_some(),
        };
        if is_part_of_remainder || range::exact(operation, self.range(left), self.range(right)).is_some() {
            return Some(self.integer(0));
        }
        let constant = i64::from(self.as_integer(right).filter(|_| self.has_peepholes)?);
        let (least, most) = (i64::from(i32::MIN), i64::from(i32::MAX));
        let step = if operation == Binary::SubtractOverflows { -constant } else { constant };
        Some(match operation {
            Binary::MultiplyOverflows if constant < 2 => return None,
            Binary::MultiplyOverflows => {
                let (low, high) = ((least / constant) as i32, (most / constant) as i32);
                let (shifted, count) = (self.plus(left, -low), self.integer((high - low).wrapping_add(1)));
                let fits = self.binary(Binary::Below, shifted, count);
                self.not(fits)
            }
            _ if step > 0 => self.compare(left, Relation::Greater, (most - step) as i32),
            _ => self.compare(left, Relation::Less, (least - step) as i32),
        })
    }

    fn comparison(&mut self, relation: Relation, left: Value, right: Value) -> Option<Value> {
        let (a, b) = (self.range(left), self.range(right));
        let decided = match relation {
            _ if self.bits(left).is_some() => {
                return Some(self.binary(Binary::Compare(mirrored(relation)), right, left));
            }
            Relation::NotEqual | Relation::GreaterOrEqual | Relation::Greater => {
                let opposite = self.binary(Binary::Compare(negated(relation)), left, right);
                return Some(self.not(opposite));
            }
            _ if left == right => relation != Relation::Less,
            Relation::Equal if a.high < b.low || b.high < a.low => false,
            Relation::Equal => return self.equality(left, right),
            _ if relation.holds(a.high, b.low) => true,
            _ if !relation.holds(a.low, b.high) => false,
            _ => return None,
        };
        Some(self.integer(decided.into()))
    }

    fn equality(&mut self, left: Value, right: Value) -> Option<Value> {
        if let Some(distance) = self.distance(left, right) {
            return Some(self.integer((distance == 0).into()));
        }
        let constant = self.as_integer(right)?;
        match (self.expression(left), self.polarity(left), self.split(left)) {
            (_, (inner, false), _) if constant == 0 => Some(inner),
            _ if constant == 1 && self.is_truth(left) => Some(left),
            (.., (Some(root), offset)) if offset != 0 => {
                Some(self.equals(root, constant.wrapping_sub(offset)))
            }
            _ if !self.has_peepholes => None,
            (Expression::Binary(Binary::Subtract, first, second), ..) if constant == 0 => {
                Some(self.binary(Binary::Compare(Relation::Equal), first, second))
            }
            (Expression::Binary(Binary::Remainder, dividend, divisor), ..)
                if constant == 1 && self.bits(divisor) == Some(2) =>
            {
                let mask = self.integer(i32::MIN + 1);
                let sign_and_parity = self.binary(Binary::And, dividend, mask);
                Some(self.equals(sign_and_parity, 1))
            }
            (Expression::Binary(Binary::Remainder, dividend, divisor), ..) if constant == 0 => {
                self.divisibility(dividend, divisor)
            }
            _ => None,
        }
    }

    /// The condition that a division by a constant power of two leaves nothing.
    pub fn divisibility(&mut self, dividend: Value, divisor: Value) -> Option<Value> {
        let power = self.as_integer(divisor).filter(|&divisor| divisor > 0 && divisor.count_ones() == 1)?;
        let mask = self.integer(power - 1);
        let rest = self.binary(Binary::And, dividend, mask);
        Some(self.equals(rest, 0))
    }

    fn below(&mut self, left: Value, right: Value) -> Option<Value> {
        let (a, b) = (self.range(left), self.range(right));
        if self.bits(right) == Some(0) || self.as_integer(left) == Some(-1) {
            return Some(self.integer(0));
        }
        let is_decided = a.low >= 0 && b.low >= 0 && (a.high < b.low || a.low >= b.high);
        is_decided.then(|| self.integer((a.high < b.low).into()))
    }

    fn join(&mut self, low: Value, high: Value) -> Option<Value> {
        match (self.expression(low), self.expression(high)) {
            (_, Expression::Constant(0)) => Some(low),
            (Expression::Unary(Unary::Low, whole), Expression::Unary(Unary::High, same)) if whole == same => {
                Some(whole)
            }
            _ => None,
        }
    }

    /// The integer of which this double is the conversion.
    fn as_converted(&mut self, double: Value) -> Option<Value> {
        match self.expression(double) {
            Expression::Unary(Unary::IntegerToDouble, integer) => Some(integer),
            Expression::Constant(bits) if f64::from(f64::from_bits(bits) as i32) == f64::from_bits(bits) => {
                Some(self.integer(f64::from_bits(bits) as i32))
            }
            _ => None,
        }
    }
}

/// The relation with its operands exchanged.
fn mirrored(relation: Relation) -> Relation {
    match relation {
        Relation::Equal | Relation::NotEqual => relation,
        Relation::Less => Relation::Greater,
        Relation::LessOrEqual => Relation::GreaterOrEqual,
        Relation::Greater => Relation::Less,
        Relation::GreaterOrEqual => Relation::LessOrEqual,
    }
}

fn negated(relation: Relation) -> Relation {
    match relation {
        Relation::Equal => Relation::NotEqual,
        Relation::NotEqual => Relation::Equal,
        Relation::Less => Relation::GreaterOrEqual,
        Relation::LessOrEqual => Relation::Greater,
        Relation::Greater => Relation::LessOrEqual,
        Relation::GreaterOrEqual => Relation::Less,
    }
}
