//! A listing put together one instruction at a time, for a compiler.

pub use super::table::{Mnemonic, Operator};
use pilha_base::diagnostic::Findings;
use pilha_base::source::Span;
use pilha_isa::meaning::from_integer;
use pilha_isa::state::Texts;
use pilha_program::{Loaded, Request};

use super::Listing;
use super::dialect::Dialect;
use super::reader::check_length;
use super::table::{InstructionSet, Statement};
use super::textbook::IoOperation;

/// The cells of a frame that come before its variables.
pub const LINKS: u32 = 3;

/// What one instruction of a dialect can read or print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Nothing,
    Character,
    Number,
}

pub struct Builder {
    dialect: &'static Dialect,
    request: Request,
    statements: Vec<Statement>,
    spans: Vec<(u32, Span)>,
    /// The text that the next instructions come from.
    pub span: Span,
}

impl Builder {
    pub fn new(request: Request) -> Self {
        let dialect = Dialect::named(request.dialect);
        Builder { dialect, request, statements: Vec::new(), spans: Vec::new(), span: Span::default() }
    }

    pub fn dialect(&self) -> &'static str {
        self.dialect.name
    }

    /// What [`Builder::read`] reads.
    pub fn input(&self) -> Unit {
        match self.dialect.set {
            _ if self.dialect.is_textbook => Unit::Number,
            InstructionSet::Wirth => Unit::Nothing,
            _ if self.dialect.is_web => Unit::Character,
            _ => Unit::Number,
        }
    }

    /// What [`Builder::write`] prints.
    pub fn output(&self) -> Unit {
        match self.dialect.set {
            _ if self.dialect.is_textbook => Unit::Number,
            InstructionSet::Wirth => Unit::Nothing,
            InstructionSet::Extended => Unit::Character,
            InstructionSet::Handout => Unit::Number,
        }
    }

    /// The address of the next instruction.
    pub fn address(&self) -> u32 {
        self.statements.len() as u32
    }

    fn push(&mut self, statement: Statement) -> u32 {
        let address = self.address();
        self.statements.push(statement);
        self.spans.push((address, self.span));
        address
    }

    /// Returns the instruction's address.
    pub fn emit(&mut self, mnemonic: Mnemonic, level: u32, operand: i32) -> u32 {
        self.push(Statement { mnemonic, level: level as i32, operand: from_integer(operand) })
    }

    pub fn literal(&mut self, value: i32) {
        let cell = (self.dialect.literal)(itoa::Buffer::new().format(value));
        debug_assert!(cell.is_some(), "every dialect's LIT takes a 32-bit integer");
        self.push(Statement { mnemonic: Mnemonic::Lit, level: 0, operand: cell.unwrap_or_default() });
    }

    /// OPR, with the number that the operator has in this dialect.
    pub fn operate(&mut self, operator: Operator) {
        let statement = (1..=13)
            .map(|operand| Statement { mnemonic: Mnemonic::Opr, level: 0, operand })
            .find(|&statement| self.dialect.operator(statement) == Some(operator));
        debug_assert!(statement.is_some(), "{} lacks {operator:?}", self.dialect.name);
        statement.map(|statement| self.push(statement));
    }

    /// REA, or the OPR that stands for it.
    pub fn read(&mut self) {
        if self.dialect.is_textbook {
            self.emit(Mnemonic::Opr, 0, IoOperation::Read as i32);
        } else {
            self.emit(Mnemonic::Rea, 0, 0);
        }
    }

    /// A newline, in the dialect that prints none after a number.
    pub fn end_line(&mut self) {
        if self.dialect.is_textbook {
            self.emit(Mnemonic::Opr, 0, IoOperation::PrintNewline as i32);
        }
    }

    /// WRI or the OPR that stands for it, and a pop where it does not pop.
    pub fn write(&mut self) {
        if self.dialect.is_textbook {
            self.emit(Mnemonic::Opr, 0, IoOperation::PrintNumber as i32);
            return;
        }
        self.emit(Mnemonic::Wri, 0, 0);
        if !self.dialect.write_pops {
            self.emit(Mnemonic::Int, 0, -1);
        }
    }

    pub fn set_operand(&mut self, address: u32, operand: u32) {
        self.statements[address as usize].operand = operand.into();
    }

    /// Aims a jump or a call at the next instruction.
    pub fn land(&mut self, address: u32) {
        self.set_operand(address, self.address());
    }

    pub fn finish(self, findings: &mut Findings) -> Loaded {
        let Builder { dialect, request, statements, spans, .. } = self;
        check_length(dialect, &spans, request, findings);
        let listing = Listing { dialect, statements, directives: Vec::new(), texts: Texts::default() };
        Loaded { spans, ..(dialect.load)(listing) }
    }
}
