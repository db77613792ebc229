//! The tree of a uC or uPortugol program.

use pilha_base::source::Span;

use crate::syntax;
use crate::syntax::Name;

pub type Expression<'a> = syntax::Expression<Operand<'a>>;
pub type Test<'a> = syntax::Test<Operand<'a>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Array,
    /// What a mistake leaves. It fits everywhere, so that no other follows from it.
    Unknown,
}

#[derive(Debug)]
pub enum Item<'a> {
    Declaration(Declaration<'a>),
    Function(Function<'a>),
}

#[derive(Debug)]
pub enum Declaration<'a> {
    Constant(Name<'a>, i32),
    Variable(Name<'a>, Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// uC's `main`.
    Main,
    /// uPortugol's last block. It has the algorithm's name, but cannot be called.
    Algorithm,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub name: Name<'a>,
    pub role: Role,
    pub parameters: Vec<(Name<'a>, Type)>,
    /// A mistake in the header may have hidden some parameters.
    pub is_header_sound: bool,
    pub result: Option<Type>,
    /// Where its code starts.
    pub opening: Span,
    pub body: Block<'a>,
}

/// A function is one scope, so blocks inside a block are merged into it.
#[derive(Debug, Default)]
pub struct Block<'a> {
    pub statements: Vec<Statement<'a>>,
    /// The word at which it ends, and to which the jump or the return after it belongs.
    pub end: Span,
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub action: Action<'a>,
    /// All of a simple statement; the first word of one that has blocks.
    pub span: Span,
}

#[derive(Debug)]
pub enum Action<'a> {
    Declare(Declaration<'a>),
    Assign(Assignment<'a>),
    Call(Call<'a>),
    Return(Option<Expression<'a>>),
    Print(Vec<Printed<'a>>),
    Read(Place<'a>),
    /// A whole `else if` chain, and its last `else`.
    If(Vec<Branch<'a>>, Option<Block<'a>>),
    While(Box<Test<'a>>, Block<'a>),
    For(Box<Count<'a>>, Block<'a>),
    Repeat(Block<'a>, Box<Test<'a>>),
    Switch(Expression<'a>, Vec<Arm<'a>>, Option<Block<'a>>),
}

#[derive(Debug)]
pub struct Assignment<'a> {
    pub place: Place<'a>,
    pub value: Expression<'a>,
}

/// The header of a `for` or a `para`.
#[derive(Debug)]
pub struct Count<'a> {
    pub start: Assignment<'a>,
    pub test: Test<'a>,
    pub step: Assignment<'a>,
}

#[derive(Debug)]
pub struct Branch<'a> {
    pub test: Test<'a>,
    pub body: Block<'a>,
    /// In `senao se … fimse; more fimse`, what follows this branch's `fimse` inside the `senao` before it.
    pub sequel: Vec<Statement<'a>>,
}

#[derive(Debug)]
pub struct Arm<'a> {
    pub value: i32,
    pub label: Span,
    pub body: Block<'a>,
}

#[derive(Debug)]
pub enum Printed<'a> {
    Text(String, Span),
    Value(Expression<'a>),
}

#[derive(Debug)]
pub enum Operand<'a> {
    Place(Place<'a>),
    Call(Call<'a>),
    NewArray(Box<Expression<'a>>),
    ArrayOf(Vec<i32>),
}

#[derive(Debug)]
pub struct Place<'a> {
    pub name: Name<'a>,
    pub index: Option<Box<Expression<'a>>>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Call<'a> {
    pub name: Name<'a>,
    pub arguments: Vec<Expression<'a>>,
}
