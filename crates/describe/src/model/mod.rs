//! One dialect of a description, with every name resolved.

mod statements;

use std::ops::RangeInclusive;

use pilha_base::source::Span;
use pilha_isa::frame_model::{Base, LinkRole, Opener};
use pilha_isa::layout::PastEnd;
use pilha_isa::space::{Register, Size, Space};
use pilha_isa::stack::Stack;
use pilha_isa::state::Texts;
pub use statements::{Action, Body, Expression, Operator, Part, Place, Reading, Statement};

pub const MOST_OPERANDS: usize = 4;
pub const TOP: Register = Register(0);
pub const BASE: Register = Register(1);

/// A value's type, which is also the tag in the high half of its cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Real,
    Text,
    Bool,
}

impl Type {
    pub const NAMES: [(&str, Type); 4] =
        [("int", Type::Int), ("real", Type::Real), ("string", Type::Text), ("bool", Type::Bool)];

    pub fn of(cell: u64) -> Type {
        Self::NAMES[(cell >> 32) as usize & 3].1
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn cell(self, payload: u32) -> u64 {
        u64::from(payload) | (self as u64) << 32
    }

    pub fn named(name: &str) -> Option<Type> {
        Self::NAMES.iter().find(|(own, _)| *own == name).map(|&(_, kind)| kind)
    }
}

#[derive(Default)]
pub struct Model {
    pub name: String,
    pub about: String,
    /// The declarations that are no instructions or examples, as the description has them.
    pub written: String,
    pub dialect: Option<(String, String)>,
    /// The types besides `int` that a cell can hold.
    pub types: Vec<Type>,
    pub registers: Vec<NamedRegister>,
    pub memories: Vec<Memory>,
    pub initial_cells: Vec<(Space, i32, i32)>,
    pub stack: Option<Stack>,
    /// The cell that stands for the program counter.
    pub counter: Option<(Space, i32)>,
    pub frame: Option<Frame>,
    pub code: CodeRules,
    pub listing: ListingRules,
    pub file: FileFormat,
    pub routines: Vec<Body>,
    pub rows: Vec<Row>,
    pub examples: Vec<Example>,
    /// The strings that the description itself contains. The empty one has the number 0.
    pub texts: Texts,
}

impl Model {
    pub fn dialect_name(&self) -> Option<&str> {
        self.dialect.as_ref().map(|(name, _)| name.as_str())
    }

    pub fn base(&self) -> Option<Base> {
        self.frame.as_ref().map(|frame| frame.base)
    }

    /// Whether the newest frame's base is in the register [`BASE`].
    pub fn has_frame_pointer(&self) -> bool {
        self.base() == Some(Base::Register(BASE))
    }

    /// Whether any instruction has a `var` that it loads.
    pub fn names_variables(&self) -> bool {
        self.rows.iter().any(|row| row.body.does.has(Action::LoadsVariable))
    }

    pub fn has_type(&self, kind: Type) -> bool {
        kind == Type::Int || self.types.contains(&kind)
    }

    /// Whether its instructions define labels, as `LABEL 3` does. A target is then always a label's name.
    pub fn defines_labels(&self) -> bool {
        self.rows.iter().any(|row| row.form.operands.iter().any(|operand| operand.kind == Kind::NewLabel))
    }

    /// A machine without a stack gets an empty one, on a register that it cannot name.
    pub fn stack_or_empty(&self) -> Stack {
        self.stack.unwrap_or(Stack::counted(Space::Stack, Register(Register::COUNT - 1)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    Register(Register),
    /// Engines have few registers, so the others are cells of [`Space::Marks`].
    Cell(i32),
}

pub struct NamedRegister {
    pub name: String,
    pub initial: i32,
    pub home: Home,
}

pub struct Memory {
    pub name: String,
    pub size: Size,
    pub space: Space,
    pub is_bank: bool,
}

pub struct Frame {
    pub base: Base,
    pub opener: Opener,
    pub links: Vec<(LinkRole, i32)>,
    pub first_variable: i32,
    pub main_has_header: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Counting {
    #[default]
    Instructions,
    /// The numbers or the bytes of the file.
    Units,
}

pub struct CodeRules {
    pub start: u32,
    /// With a size, an address that the listing does not set halts.
    pub size: Option<u32>,
    pub counting: Counting,
    pub past_end: PastEnd,
    pub entry_label: Option<String>,
}

impl Default for CodeRules {
    fn default() -> Self {
        let counting = Counting::default();
        CodeRules { start: 0, size: None, counting, past_end: PastEnd::Faults, entry_label: None }
    }
}

#[derive(Default)]
pub struct ListingRules {
    pub comments: Vec<String>,
    pub extensions: Vec<String>,
    pub separators: String,
    pub last_line: Option<String>,
    pub any_order: bool,
    pub ignores_rest: bool,
    pub bare_labels: bool,
    pub has_escapes: bool,
    /// Lines that are no instructions, such as the heads of columns.
    pub titles: Vec<String>,
    /// Words that stand for the first number of an instruction, whose other numbers follow.
    pub opcodes: Vec<(String, i32)>,
}

impl ListingRules {
    pub fn separates(&self, character: char) -> bool {
        character.is_whitespace() || ",()[]".contains(character) || self.separators.contains(character)
    }
}

#[derive(Clone, Default, PartialEq, Eq)]
pub enum FileFormat {
    #[default]
    Listing,
    Numbers {
        is_counted: bool,
    },
    Binary {
        /// In bits, by position. The last serves for all later fields.
        widths: Vec<u32>,
        is_little_endian: bool,
        magic: Vec<u8>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(RangeInclusive<i32>),
    Level,
    Label,
    /// The label that the instruction defines. It is kept as the number of its text.
    NewLabel,
    /// A word from a list, which stands for its position.
    Named(Vec<String>),
    Value(Type),
    /// Anything or nothing.
    Ignored,
}

impl Kind {
    /// The numbers that an operand of this kind can be.
    pub fn numbers(&self) -> RangeInclusive<i32> {
        match self {
            Kind::Number(range) => range.clone(),
            Kind::Named(names) => 0..=names.len() as i32 - 1,
            Kind::Level => 0..=i32::MAX,
            Kind::Value(Type::Bool) => 0..=1,
            Kind::Label | Kind::NewLabel | Kind::Value(_) | Kind::Ignored => i32::MIN..=i32::MAX,
        }
    }

    pub fn allows(&self, number: i32) -> bool {
        self.numbers().contains(&number)
    }
}

/// The address from which a relative jump counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Here,
    Next,
}

#[derive(Clone, Debug)]
pub struct Operand {
    pub name: String,
    pub kind: Kind,
    /// For a label that files and listings give as a distance.
    pub origin: Option<Origin>,
    /// What is written directly before it, as `R` is in `R3`.
    pub prefix: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Word(String),
    Operand(usize),
}

/// How an instruction is written.
#[derive(Clone, Debug, Default)]
pub struct Form {
    pub mnemonic: String,
    pub items: Vec<Item>,
    pub operands: Vec<Operand>,
    /// The text before each operand, and last the text after them all.
    pub between: Vec<String>,
}

impl Form {
    pub fn spell(&self, operand: impl Fn(usize) -> String) -> String {
        let mut text = self.between[0].clone();
        for (index, after) in self.between[1..].iter().enumerate() {
            text += &operand(index);
            text += after;
        }
        text
    }

    /// As a handout writes it: `LD r,d(s)`.
    pub fn pattern(&self) -> String {
        self.spell(|index| match &self.operands[index] {
            Operand { kind: Kind::Ignored, .. } => "0".to_owned(),
            operand => operand.name.clone(),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Fixed(i32),
    Operand(usize),
    Ignored,
}

/// One number of an instruction in a file. Its width matters only in a binary one.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub content: Content,
    pub bits: u32,
}

pub struct Row {
    pub form: Form,
    pub aliases: Vec<String>,
    pub fields: Vec<Field>,
    pub help: String,
    pub body: Body,
    /// As in `a b → a+b`, or empty where that depends on more than the instruction.
    pub effect: String,
    /// Its statements as the description has them.
    pub written: String,
}

impl Row {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.form.mnemonic).chain(&self.aliases).map(String::as_str)
    }
}

#[derive(Clone)]
pub struct Example {
    pub program: String,
    pub input: String,
    pub output: String,
    pub fault: Option<pilha_base::code::Code>,
    pub span: Span,
}
