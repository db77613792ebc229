//! The tree of a PL/0 program.

use pilha_base::source::Span;

use crate::syntax;
use crate::syntax::Name;

pub type Expression<'a> = syntax::Expression<Name<'a>>;

/// The program, or a procedure without its header.
#[derive(Debug, Default)]
pub struct Block<'a> {
    pub declarations: Vec<Declaration<'a>>,
    /// Its first word, or the procedure's name.
    pub start: Span,
    /// The first word of its statement.
    pub opening: Span,
    pub body: Body<'a>,
}

#[derive(Debug)]
pub enum Declaration<'a> {
    Constant(Name<'a>, i32),
    Variable(Name<'a>),
    Procedure(Name<'a>, Block<'a>),
}

/// One statement, or all those between a `begin` and its `end`.
#[derive(Debug, Default)]
pub struct Body<'a> {
    pub statements: Vec<Statement<'a>>,
    /// The word to which the jump or the return after it belongs.
    pub end: Span,
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub action: Action<'a>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Action<'a> {
    Assign(Name<'a>, Expression<'a>),
    Call(Name<'a>),
    Read(Vec<Name<'a>>),
    Write(Vec<Expression<'a>>),
    /// A whole `else if` chain, and its last `else`.
    If(Vec<(Condition<'a>, Body<'a>)>, Option<Body<'a>>),
    While(Box<Condition<'a>>, Body<'a>),
}

#[derive(Debug)]
pub enum Condition<'a> {
    Odd(Expression<'a>),
    Comparison(syntax::Test<Name<'a>>),
}
