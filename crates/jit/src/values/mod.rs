//! Pure values in SSA form. Equal expressions are one value, and belong to no block.

pub mod range;
mod simplify;

use pilha_isa::meaning::{Binary, Relation, Unary, from_integer};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::interval::Interval;
use crate::options::{Optimisation, Options};

/// Half of them are negative.
const SMALL_INTEGERS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

/// The kind of machine register that holds a value. A narrow one has zeros in the high half.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Format {
    Integer,
    Float,
    Cell,
    /// Never a boxed value.
    Double,
}

impl Format {
    pub fn is_narrow(self) -> bool {
        matches!(self, Format::Integer | Format::Float)
    }

    /// The formats of an operation's operand and result.
    pub fn of_unary(operation: Unary) -> (Format, Format) {
        match operation {
            Unary::Low | Unary::High | Unary::IsBoxed => (Format::Cell, Format::Integer),
            Unary::IntegerToFloat => (Format::Integer, Format::Float),
            Unary::FloatToInteger => (Format::Float, Format::Integer),
            Unary::FloatNegate => (Format::Float, Format::Float),
            Unary::IntegerToDouble => (Format::Integer, Format::Double),
            Unary::DoubleToInteger => (Format::Double, Format::Integer),
            Unary::DoubleNegate | Unary::DoubleTruncate => (Format::Double, Format::Double),
        }
    }

    /// The formats of an operation's operands and result.
    pub fn of_binary(operation: Binary) -> (Format, Format) {
        match operation {
            Binary::Join => (Format::Integer, Format::Cell),
            Binary::Float(_) => (Format::Float, Format::Float),
            Binary::CompareFloats(_) => (Format::Float, Format::Integer),
            Binary::Double(_) => (Format::Double, Format::Double),
            Binary::CompareDoubles(_) => (Format::Double, Format::Integer),
            _ => (Format::Integer, Format::Integer),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Expression {
    Constant(u64),
    Unary(Unary, Value),
    Binary(Binary, Value, Value),
    /// A condition, then the values for true and for false.
    Select(Value, Value, Value),
    /// Defined by a statement or as a block's parameter.
    Leaf,
}

impl Expression {
    pub fn operands(self) -> impl Iterator<Item = Value> {
        let operands = match self {
            Expression::Constant(_) | Expression::Leaf => [None; 3],
            Expression::Unary(_, value) => [Some(value), None, None],
            Expression::Binary(_, left, right) => [Some(left), Some(right), None],
            Expression::Select(condition, yes, no) => [condition, yes, no].map(Some),
        };
        operands.into_iter().flatten()
    }
}

#[derive(Clone, Copy, Debug)]
struct Definition {
    expression: Expression,
    format: Format,
    /// When its youngest leaf is defined, on the translator's clock.
    defined_at: u32,
    /// Bounds on its low half.
    range: Interval,
}

pub struct Values {
    definitions: Vec<Definition>,
    known: FxHashMap<Expression, Value>,
    /// Most values that are asked for are small integers, and this finds those without hashing.
    small_integers: [Option<Value>; SMALL_INTEGERS],
    /// What each leaf that comes from a division stands for.
    divisions: FxHashMap<Value, Expression>,
    has_ranges: bool,
    has_peepholes: bool,
}

impl Values {
    pub fn with_capacity(count: usize, options: &Options) -> Self {
        Values {
            definitions: Vec::with_capacity(count),
            known: FxHashMap::with_capacity_and_hasher(count, FxBuildHasher),
            small_integers: [None; SMALL_INTEGERS],
            divisions: FxHashMap::default(),
            has_ranges: options.allows(Optimisation::Ranges),
            has_peepholes: options.allows(Optimisation::Peepholes),
        }
    }

    pub fn count(&self) -> usize {
        self.definitions.len()
    }

    fn definition(&self, value: Value) -> &Definition {
        &self.definitions[value.0 as usize]
    }

    pub fn expression(&self, value: Value) -> Expression {
        self.definition(value).expression
    }

    pub fn format(&self, value: Value) -> Format {
        self.definition(value).format
    }

    pub fn defined_at(&self, value: Value) -> u32 {
        self.definition(value).defined_at
    }

    pub fn range(&self, value: Value) -> Interval {
        self.definition(value).range
    }

    pub fn leaf(&mut self, format: Format, defined_at: u32) -> Value {
        self.leaf_within(format, defined_at, Interval::ANY)
    }

    pub fn leaf_within(&mut self, format: Format, defined_at: u32, range: Interval) -> Value {
        self.definitions.push(Definition { expression: Expression::Leaf, format, defined_at, range });
        Value(self.definitions.len() as u32 - 1)
    }

    pub fn note_division(&mut self, leaf: Value, division: Expression) {
        self.divisions.insert(leaf, division);
    }

    /// Whether it waits for a division, or for arithmetic on reals, within this many operations.
    pub fn has_long_latency(&self, value: Value, depth: usize) -> bool {
        let expression = self.expression(value);
        self.divisions.contains_key(&value)
            || matches!(expression, Expression::Binary(Binary::Float(_) | Binary::Double(_), ..))
            || (depth > 0 && expression.operands().any(|operand| self.has_long_latency(operand, depth - 1)))
    }

    /// Whether it is `part`, or is made from that within this many operations.
    pub fn depends_on(&self, value: Value, part: Value, depth: usize) -> bool {
        value == part
            || (depth > 0
                && self.expression(value).operands().any(|operand| self.depends_on(operand, part, depth - 1)))
    }

    pub fn find(&self, expression: Expression) -> Option<Value> {
        self.known.get(&expression).copied()
    }

    /// The dividend, if the value is its quotient by this divisor.
    fn dividend(&self, quotient: Value, divisor: Value) -> Option<Value> {
        if !self.has_peepholes {
            return None;
        }
        match self.divisions.get(&quotient).copied().unwrap_or(self.expression(quotient)) {
            Expression::Binary(Binary::Divide, dividend, by) if by == divisor => Some(dividend),
            _ => None,
        }
    }

    /// The divisor, if the value is `dividend / divisor * divisor`, which is how a machine without a remainder gets one.
    fn rounded_by(&self, value: Value, dividend: Value) -> Option<Value> {
        let Expression::Binary(Binary::Multiply, quotient, divisor) = self.expression(value) else {
            return None;
        };
        (self.dividend(quotient, divisor) == Some(dividend)).then_some(divisor)
    }

    fn intern(&mut self, expression: Expression, format: Format) -> Value {
        if let Some(&value) = self.known.get(&expression) {
            return value;
        }
        let defined_at = expression.operands().map(|operand| self.defined_at(operand)).max().unwrap_or(0);
        self.definitions.push(Definition {
            expression,
            format,
            defined_at,
            range: range::of(expression, self, |operand| self.range(operand)),
        });
        let value = Value(self.definitions.len() as u32 - 1);
        self.known.insert(expression, value);
        value
    }

    pub fn constant(&mut self, bits: u64) -> Value {
        if bits >> 32 != 0 {
            return self.intern(Expression::Constant(bits), Format::Cell);
        }
        let index = (bits as u32).wrapping_add(SMALL_INTEGERS as u32 / 2) as usize;
        if let Some(&Some(value)) = self.small_integers.get(index) {
            return value;
        }
        let value = self.intern(Expression::Constant(bits), Format::Integer);
        if let Some(entry) = self.small_integers.get_mut(index) {
            *entry = Some(value);
        }
        value
    }

    pub fn integer(&mut self, integer: i32) -> Value {
        self.constant(from_integer(integer))
    }

    pub fn bits(&self, value: Value) -> Option<u64> {
        if let Expression::Constant(bits) = self.expression(value) { Some(bits) } else { None }
    }

    pub fn as_integer(&self, value: Value) -> Option<i32> {
        self.bits(value).map(|bits| bits as i32)
    }

    /// An integer as a root and a constant offset from it. A constant has no root.
    pub fn split(&self, value: Value) -> (Option<Value>, i32) {
        match self.expression(value) {
            Expression::Constant(bits) => (None, bits as i32),
            Expression::Binary(Binary::Add, root, offset) => {
                self.as_integer(offset).map_or((Some(value), 0), |offset| (Some(root), offset))
            }
            _ => (Some(value), 0),
        }
    }

    /// `value - from`, if that is a constant.
    pub fn distance(&self, from: Value, value: Value) -> Option<i32> {
        let ((from_root, start), (root, end)) = (self.split(from), self.split(value));
        (from_root == root).then(|| end.wrapping_sub(start))
    }

    pub fn plus(&mut self, value: Value, offset: i32) -> Value {
        let offset = self.integer(offset);
        self.binary(Binary::Add, value, offset)
    }

    pub fn compare(&mut self, left: Value, relation: Relation, right: i32) -> Value {
        let right = self.integer(right);
        self.binary(Binary::Compare(relation), left, right)
    }

    pub fn equals(&mut self, left: Value, right: i32) -> Value {
        self.compare(left, Relation::Equal, right)
    }

    /// Whether it is a value as it was loaded or passed, with nothing added.
    pub fn is_plain(&self, value: Value) -> bool {
        matches!(self.expression(value), Expression::Leaf | Expression::Constant(_))
    }

    pub fn is_tag(&self, value: Value) -> bool {
        matches!(self.expression(value), Expression::Unary(Unary::High, _))
    }

    pub fn is_truth(&self, value: Value) -> bool {
        let range = self.range(value);
        self.format(value) == Format::Integer && range.low >= 0 && range.high <= 1
    }

    /// A condition without its negation, and whether the two agree.
    pub fn polarity(&self, condition: Value) -> (Value, bool) {
        match self.expression(condition) {
            Expression::Binary(Binary::Compare(Relation::Equal), inner, zero)
                if self.bits(zero) == Some(0) && self.is_truth(inner) =>
            {
                (inner, false)
            }
            _ => (condition, true),
        }
    }
}
