//! What names mean.

use std::collections::HashMap;

use pilha_base::source::Span;
use pilha_isa::source_map::Variable;
use pilha_machines::microjava::builder::Label;

use super::types::Type;
use crate::microjava::tree::{Access, ClassKind, Method, Name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    Chr,
    Ord,
    Len,
    Add,
    AddAll,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Constant(Type, i32),
    Global(Type, i32),
    Local(Type, i32),
    Field(Type, i32),
    /// A position in the list of methods.
    Method(usize),
    Builtin(Builtin),
    Type(Type),
    /// A position in the list of enumerations.
    Enumeration(usize),
}

impl Meaning {
    /// The catalogue entry of its kind.
    pub fn kind(self) -> &'static str {
        match self {
            Meaning::Constant(..) => "source-a-constant",
            Meaning::Global(..) | Meaning::Local(..) | Meaning::Field(..) => "source-a-variable",
            Meaning::Method(_) | Meaning::Builtin(_) => "mj-a-method",
            Meaning::Type(_) | Meaning::Enumeration(_) => "mj-a-type",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Declared {
    pub meaning: Meaning,
    pub span: Span,
    pub access: Access,
    /// The class that declares it.
    pub owner: Option<usize>,
}

pub type Members<'a> = HashMap<&'a str, Declared>;

pub struct ClassInfo<'a> {
    pub name: &'a Name<'a>,
    pub kind: ClassKind,
    pub base: Option<usize>,
    /// How many bases it has above it.
    pub depth: usize,
    /// Those that it and its bases implement, in ascending order.
    pub interfaces: Vec<usize>,
    /// Without the inherited ones.
    pub members: Members<'a>,
    /// An object's cells, with the first, which tells its class.
    pub cells: u32,
    /// Those declared so far, and whether the whole class has any.
    pub constructors: Vec<usize>,
    pub has_constructors: bool,
    /// Its virtual methods, with the inherited ones, and the position of each name among them.
    pub virtuals: Vec<usize>,
    pub slots: HashMap<&'a str, usize>,
    /// The first global of its table. A record has none, and nor has any class on JKU's VMs.
    pub table: Option<Label>,
}

pub struct MethodInfo<'a> {
    pub tree: &'a Method<'a>,
    pub result: Type,
    /// Without `this`.
    pub parameters: Vec<Type>,
    pub has_this: bool,
    pub label: Label,
    pub address: u32,
}

/// Where a `break`, a `continue` or a `yield` goes.
#[derive(Clone, Copy)]
pub struct Exit {
    pub label: Label,
    /// How many values the stack holds there.
    pub depth: i32,
}

/// A label or a `goto`.
pub struct Site<'a> {
    pub name: &'a Name<'a>,
    /// The end of the innermost `switch` expression around it.
    pub within: Option<Label>,
}

/// What is known inside one method or initialiser.
#[derive(Default)]
pub struct Body<'a> {
    pub method: Option<usize>,
    pub is_static_block: bool,
    pub variables: Vec<Variable>,
    /// The frame's cells that are in use now, and the most that ever were.
    pub cells: u32,
    pub frame_size: u32,
    /// How many values the stack holds between statements: those of the expressions around a `switch`.
    pub depth: i32,
    pub break_to: Option<Exit>,
    pub continue_to: Option<Exit>,
    /// With the type of the values yielded so far.
    pub yield_to: Option<(Exit, Option<Type>)>,
    /// The variables of the `foreach` loops under way.
    pub read_only: Vec<Meaning>,
    pub labels: HashMap<&'a str, (Label, Option<Site<'a>>)>,
    pub gotos: Vec<Site<'a>>,
}
