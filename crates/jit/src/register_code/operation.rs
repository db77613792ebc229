//! The register machine's operations. All have the same fields, so that passes need not tell them apart.

use pilha_isa::meaning::{Binary, Function, Relation, Service, Unary};
use pilha_isa::space::{Register, Space};

/// One of the register machine's 64-bit registers. There is one for each number, so none needs a bounds check.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot(pub u16);

impl Slot {
    pub const COUNT: usize = 1 << 16;
    /// Holds 0, and stands for an operand or a result that an operation does not have.
    pub const ZERO: Slot = Slot(0);
    /// The budget at the region's entry. The machine's registers follow it.
    pub const BUDGET: Slot = Slot(1);
    pub const FIRST_CONSTANT: u16 = 2 + Register::COUNT as u16;
    /// Operations write only the slots from here on.
    pub const FIRST_VARIABLE: u16 = 1 << 12;

    pub fn register(register: Register) -> Slot {
        Slot(2 + register.0 as u16)
    }

    pub fn is_variable(self) -> bool {
        self.0 >= Self::FIRST_VARIABLE
    }
}

/// Unless it says otherwise, an operation sets `result` from `left` and `right`, and a jump compares those two.
/// Operations on integers ignore their operands' high halves, and leave their result's zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
    Move,
    Add,
    Subtract,
    Multiply,
    /// `left * right + third`.
    MultiplyAdd,
    Divide,
    Remainder,
    /// By a positive constant, with its reciprocal in `third` and the shift after that in `number`.
    DivideByConstant,
    RemainderByConstant,
    And,
    Low,
    Join,
    Equal,
    Less,
    LessOrEqual,
    FloatAdd,
    FloatSubtract,
    FloatMultiply,
    DoubleAdd,
    DoubleSubtract,
    DoubleMultiply,
    IntegerToDouble,
    DoubleToInteger,
    /// The rarer ones, which `number` finds among the [`Helpers`].
    Unary,
    Binary,
    Compute,

    /// From the address `left + right + number`.
    Load(Space),
    /// Writes `third` to that address.
    Store(Space),
    /// Writes `third` to `right` cells from the address `left`.
    Fill(Space),
    /// Gives those cells the values from the address `third`, in the space that is `number` in `Space::ALL`.
    Copy(Space),

    Jump,
    JumpIfEqual,
    JumpIfNotEqual,
    JumpIfLess,
    JumpIfLessOrEqual,
    /// If `left + number` is below `right`, without sign.
    JumpIfBelow,
    JumpUnlessBelow,
    /// If the high half of `left` is `right`.
    JumpIfTag,
    JumpUnlessTag,
    JumpIfBoxed,
    JumpUnlessBoxed,
    JumpIfDoubles(Relation),
    JumpUnlessDoubles(Relation),
    /// These jump if they overflow, and then leave `result` as it was.
    CheckedAdd,
    CheckedSubtract,
    CheckedMultiply,
    /// An addition that jumps unless the sum is negative: the end of a loop, with its budget.
    CountDown,
    /// Gives `left` to the service that `number` finds, and jumps if that refuses.
    Serve,
    /// Leaves by the side exit `number`.
    Exit,
}

impl Kind {
    /// Whether it has a `target`.
    pub fn may_jump(self) -> bool {
        use Kind::*;
        self.opposite().is_some()
            || matches!(self, Jump | CheckedAdd | CheckedSubtract | CheckedMultiply | CountDown | Serve)
    }

    /// For a conditional jump, the one that jumps when it does not, and whether that exchanges the operands.
    fn opposite(self) -> Option<(Kind, bool)> {
        use Kind::*;
        Some(match self {
            JumpIfEqual => (JumpIfNotEqual, false),
            JumpIfNotEqual => (JumpIfEqual, false),
            JumpIfLess => (JumpIfLessOrEqual, true),
            JumpIfLessOrEqual => (JumpIfLess, true),
            JumpIfBelow => (JumpUnlessBelow, false),
            JumpUnlessBelow => (JumpIfBelow, false),
            JumpIfTag => (JumpUnlessTag, false),
            JumpUnlessTag => (JumpIfTag, false),
            JumpIfBoxed => (JumpUnlessBoxed, false),
            JumpUnlessBoxed => (JumpIfBoxed, false),
            JumpIfDoubles(relation) => (JumpUnlessDoubles(relation), false),
            JumpUnlessDoubles(relation) => (JumpIfDoubles(relation), false),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Operation {
    pub kind: Kind,
    pub result: Slot,
    pub left: Slot,
    pub right: Slot,
    pub third: Slot,
    /// A sequence's label, until the code is assembled. Then an operation's index.
    pub target: u16,
    pub number: i32,
}

impl Operation {
    pub fn new(kind: Kind, left: Slot, right: Slot) -> Self {
        Operation { kind, result: Slot::ZERO, left, right, third: Slot::ZERO, target: 0, number: 0 }
    }

    pub fn copy(result: Slot, source: Slot) -> Self {
        Operation { result, ..Operation::new(Kind::Move, source, Slot::ZERO) }
    }

    pub fn jump(target: u16) -> Self {
        Operation { target, ..Operation::new(Kind::Jump, Slot::ZERO, Slot::ZERO) }
    }

    /// The conditional jump that is taken when this one is not.
    pub fn inverted(self) -> Option<Operation> {
        let (kind, is_exchanged) = self.kind.opposite()?;
        let (left, right) = if is_exchanged { (self.right, self.left) } else { (self.left, self.right) };
        Some(Operation { kind, left, right, ..self })
    }

    pub fn operands(&self) -> [Slot; 3] {
        [self.left, self.right, self.third]
    }
}

/// What is too large for an operation's fields.
#[derive(Default)]
pub struct Helpers {
    pub unaries: Vec<Unary>,
    pub binaries: Vec<Binary>,
    pub functions: Vec<Function>,
    pub services: Vec<Service>,
}

/// Adds a helper to its list, and gives the `number` that finds it.
pub fn listed<T>(list: &mut Vec<T>, helper: T) -> i32 {
    list.push(helper);
    list.len() as i32 - 1
}
