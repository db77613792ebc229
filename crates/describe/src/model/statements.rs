//! What an instruction does, as a tree.

use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Relation, Transfer};

use super::{Home, Type};

/// The statements of an instruction or a routine. Its operands or parameters are its first locals.
#[derive(Default)]
pub struct Body {
    pub statements: Vec<Statement>,
    pub parameters: usize,
    pub locals: usize,
    /// The local named `result`.
    pub result: Option<usize>,
    pub does: Actions,
    /// How many ways lead through its `if`s.
    pub paths: u64,
    pub depth: usize,
}

/// What a body may do, itself or in its routines.
#[derive(Clone, Copy, Default)]
pub struct Actions(u16);

#[derive(Clone, Copy)]
pub enum Action {
    Jumps,
    Calls,
    Returns,
    Halts,
    Reads,
    Prints,
    PushesOrPops,
    SetsTop,
    SetsBase,
    LoadsVariable,
    StoresVariable,
    /// It reaches the stack's cells by address.
    IndexesStack,
    /// Its meaning depends on its own address.
    UsesAddress,
}

impl Actions {
    pub fn has(self, action: Action) -> bool {
        self.0 & 1 << action as u16 != 0
    }

    pub fn add(&mut self, action: Action) {
        self.0 |= 1 << action as u16;
    }

    pub fn add_all(&mut self, other: Actions) {
        self.0 |= other.0;
    }
}

pub enum Statement {
    Assign(Place, Expression),
    Push(Expression),
    /// For its effects alone.
    Evaluate(Expression),
    If(Vec<(Expression, Vec<Statement>)>, Vec<Statement>),
    For {
        local: usize,
        first: Expression,
        last: Expression,
        step: i32,
        body: Vec<Statement>,
    },
    While(Expression, Vec<Statement>),
    /// The number is that of the text which explains the fault.
    Require(Expression, &'static Cause, u32),
    Go(Transfer, Expression),
    Print(Vec<Part>),
    Halt,
}

/// A value to be written out, with whether it is the code of a character.
pub type Part = (Expression, bool);

pub enum Place {
    Local(usize),
    Register(Home),
    Cell { memory: usize, address: Box<Expression>, is_variable: bool },
}

pub enum Expression {
    Constant(Type, i32),
    Get(Place),
    Here,
    Next,
    Pop,
    Peek(Box<Expression>),
    Outer(Box<Expression>),
    Negate(Box<Expression>),
    Not(Box<Expression>),
    Binary {
        operator: Operator,
        is_checked: bool,
        sides: Box<[Expression; 2]>,
    },
    Is(Box<Expression>, Type),
    Convert(Box<Expression>, Type),
    /// The string that printing these would give.
    Join(Vec<Part>),
    Length(Box<Expression>),
    /// The code of a string's character at a position.
    CodeAt(Box<[Expression; 2]>),
    Read(Reading),
    Call(usize, Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    RealDivide,
    Divide,
    Remainder,
    Power,
    Compare(Relation),
    And,
    Or,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
}

impl Operator {
    /// As in C, where C has it.
    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Add => "+",
            Operator::Subtract => "-",
            Operator::Multiply => "*",
            Operator::RealDivide | Operator::Divide => "/",
            Operator::Remainder => "%",
            Operator::Power => "**",
            Operator::Compare(relation) => ["==", "!=", "<", "<=", ">", ">="][relation as usize],
            Operator::And => "&&",
            Operator::Or => "||",
            Operator::BitAnd => "&",
            Operator::BitOr => "|",
            Operator::BitXor => "^",
            Operator::ShiftLeft => "<<",
            Operator::ShiftRight => ">>",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Word(Type),
    Line(Type),
    Character,
    /// The next character, which stays in the input.
    Ahead,
}
