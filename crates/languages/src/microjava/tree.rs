//! A MicroJava program as it is written.

use pilha_base::source::Span;
use pilha_isa::meaning::Relation;

pub use crate::syntax::{Name, Operator};

/// Noted like a construct: a member without `public`, `protected` or `private`, which one sitting requires.
pub const OPEN_MEMBER: &str = "<open member>";

/// The program, or a namespace.
pub struct Unit<'a> {
    pub name: Name<'a>,
    pub declarations: Vec<Declaration<'a>>,
    pub methods: Vec<Method<'a>>,
}

pub enum Declaration<'a> {
    Namespace(Unit<'a>),
    Constants(Path<'a>, Vec<(Name<'a>, Literal)>),
    Variables(Variables<'a>),
    Enumeration(Name<'a>, Vec<(Name<'a>, Option<i32>)>),
    Class(Class<'a>),
}

/// `name` or `namespace::name`.
pub struct Path<'a> {
    pub namespace: Option<Name<'a>>,
    pub name: Name<'a>,
}

pub struct TypeName<'a> {
    pub path: Path<'a>,
    /// The pairs of brackets after the type, as JKU writes them.
    pub dimensions: u8,
}

pub struct Variables<'a> {
    pub modifiers: Modifiers,
    pub kind: TypeName<'a>,
    /// Each with the pairs of brackets after it.
    pub names: Vec<(Name<'a>, u8)>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Access {
    #[default]
    Public,
    Protected,
    Private,
}

#[derive(Clone, Copy, Default)]
pub struct Modifiers {
    pub access: Access,
    pub is_static: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClassKind {
    Plain,
    Abstract,
    Interface,
    Record,
    Singleton,
}

pub struct Class<'a> {
    pub kind: ClassKind,
    pub name: Name<'a>,
    pub base: Option<Path<'a>>,
    pub interfaces: Vec<Path<'a>>,
    pub members: Vec<Member<'a>>,
    /// What a singleton's fields start as.
    pub values: Option<Vec<Expression<'a>>>,
}

pub enum Member<'a> {
    Fields(Variables<'a>),
    Initialiser(Span, Block<'a>),
    Method(Method<'a>),
}

pub struct Method<'a> {
    pub modifiers: Modifiers,
    pub is_constructor: bool,
    pub result: Option<TypeName<'a>>,
    pub name: Name<'a>,
    pub parameters: Vec<Parameter<'a>>,
    /// False if some parameters could not be read.
    pub is_header_sound: bool,
    pub variables: Vec<Variables<'a>>,
    /// An abstract method has none.
    pub body: Option<Block<'a>>,
}

pub struct Parameter<'a> {
    pub kind: TypeName<'a>,
    pub name: Name<'a>,
    pub dimensions: u8,
    pub default: Option<Literal>,
    /// `int ... rest`
    pub takes_rest: bool,
}

pub struct Block<'a> {
    pub statements: Vec<Statement<'a>>,
    pub end: Span,
}

pub struct Statement<'a> {
    pub action: Action<'a>,
    pub span: Span,
}

pub enum Action<'a> {
    /// `;`, or a statement that could not be read.
    Nothing,
    Block(Vec<Statement<'a>>),
    Assign(Designator<'a>, Expression<'a>),
    /// `+=` and its kin.
    Update(Designator<'a>, Operator, Expression<'a>),
    /// `++` or `--`.
    Step(Designator<'a>, Operator),
    Union(Box<[Designator<'a>; 3]>),
    Destructure(Box<Destructuring<'a>>),
    /// A call whose result is dropped.
    Evaluate(Expression<'a>),
    Read(Designator<'a>),
    Print(Expression<'a>, Option<i32>),
    /// A chain of `else if` is flat, so that no length of it needs recursion.
    If(Vec<(Condition<'a>, Statement<'a>)>, Option<Box<Statement<'a>>>),
    Loop(Box<Loop<'a>>),
    Foreach(Name<'a>, Designator<'a>, Box<Statement<'a>>),
    Switch(Box<Switch<'a>>),
    Break,
    Continue,
    Return(Option<Expression<'a>>),
    Yield(Expression<'a>),
    Label(Name<'a>),
    Goto(Name<'a>),
}

pub struct Destructuring<'a> {
    pub places: Vec<Option<Designator<'a>>>,
    pub rest: Option<Designator<'a>>,
    pub array: Designator<'a>,
}

pub struct Loop<'a> {
    pub tests_first: bool,
    pub start: Vec<Statement<'a>>,
    pub condition: Option<Condition<'a>>,
    pub step: Vec<Statement<'a>>,
    pub body: Statement<'a>,
}

pub struct Switch<'a> {
    pub selector: Expression<'a>,
    pub arms: Vec<Arm<'a>>,
    pub end: Span,
}

pub struct Arm<'a> {
    /// `default` has none.
    pub value: Option<i32>,
    pub span: Span,
    pub statements: Vec<Statement<'a>>,
}

/// Holds if all the tests of one of its alternatives do.
pub struct Condition<'a> {
    pub alternatives: Vec<Vec<Test<'a>>>,
    pub span: Span,
}

pub enum Test<'a> {
    Truth(Expression<'a>),
    Comparison(Expression<'a>, Relation, Expression<'a>),
    Instance(Expression<'a>, Path<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Primitive {
    Int,
    Char,
    Bool,
}

#[derive(Clone, Copy)]
pub struct Literal {
    pub kind: Primitive,
    pub value: i32,
    pub span: Span,
}

pub struct Expression<'a> {
    pub term: Box<Term<'a>>,
    pub span: Span,
}

pub enum Term<'a> {
    /// Could not be read, and fits every type.
    Unread,
    Literal(Literal),
    Designator(Designator<'a>),
    Call(Designator<'a>, Vec<Expression<'a>>),
    Super(Vec<Expression<'a>>),
    NewObject(Path<'a>, Vec<Expression<'a>>),
    /// With one size or two, and perhaps the elements.
    NewArray(Path<'a>, Vec<Expression<'a>>, Option<Vec<Expression<'a>>>),
    Negated(Expression<'a>),
    /// Operators of one precedence, from the left.
    Chain(Expression<'a>, Vec<(Operator, Expression<'a>)>),
    Choice(Condition<'a>, Expression<'a>, Expression<'a>),
    Switch(Switch<'a>),
    Update(Designator<'a>, Operator, Expression<'a>),
    /// `function map array`
    MapSum(Designator<'a>, Designator<'a>),
    /// `x => value`, as an argument.
    Arrow(Name<'a>, Expression<'a>),
}

pub struct Designator<'a> {
    pub path: Path<'a>,
    /// Each with the text from the designator's start to its own end.
    pub selectors: Vec<(Selector<'a>, Span)>,
    pub span: Span,
}

pub enum Selector<'a> {
    Member(Name<'a>),
    Index(Expression<'a>),
    /// `[~i]`
    FromEnd(Expression<'a>),
}

impl<'a> Designator<'a> {
    pub fn last_name(&self) -> &Name<'a> {
        match self.selectors.last() {
            Some((Selector::Member(name), _)) => name,
            _ => &self.path.name,
        }
    }
}
