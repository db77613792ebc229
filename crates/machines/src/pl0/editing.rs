//! The table in the terms of `why`, and a listing with other code.
//!
//! The table's rows are the first forms. After them each number of OPR, and then of OPF, has a form of its own.

use pilha_base::datum::Datum;
use pilha_isa::meaning::from_integer;
use pilha_program::editing::{self, Field, Form, Line, Role};
use pilha_program::{Editable, Loaded};

use super::cells::Cells;
use super::table::{Mnemonic, Operand, Operator, ROWS, Statement};
use super::{Listing, Pl0};

/// The numbers of OPR and OPF are below this.
const OPERATORS: usize = 17;
const FIRST_OPERATOR: usize = ROWS.len();
/// A literal that is no 32-bit integer. Its operand is its address.
const OTHER_LITERAL: usize = FIRST_OPERATOR + 2 * OPERATORS;

/// A form's statement, with zeros for the operands that it leaves open.
fn blank(form: usize) -> Statement {
    let (mnemonic, operand) = match form.checked_sub(FIRST_OPERATOR) {
        None => (ROWS[form].operation, 0),
        Some(number) if number < OPERATORS => (Mnemonic::Opr, number),
        Some(number) => (Mnemonic::Opf, number - OPERATORS),
    };
    Statement { mnemonic, level: 0, operand: operand as u64 }
}

fn purpose(mnemonic: Mnemonic, operator: Option<Operator>) -> (Role, &'static str) {
    use Mnemonic::*;
    match (mnemonic, operator) {
        (Opr | Opf, Some(Operator::Negate)) => (Role::Unary, "-"),
        (Opr | Opf, Some(Operator::Odd)) => (Role::Unary, "odd "),
        (Opr | Opf, Some(Operator::Add)) => (Role::Operator, "+"),
        (Opr | Opf, Some(Operator::Subtract)) => (Role::Operator, "-"),
        (Opr | Opf, Some(Operator::Multiply)) => (Role::Operator, "*"),
        (Opr | Opf, Some(Operator::Divide)) => (Role::Operator, "/"),
        (Opr | Opf, Some(Operator::Remainder)) => (Role::Operator, "%"),
        (Opr | Opf, Some(Operator::Equal)) => (Role::Comparison, "=="),
        (Opr | Opf, Some(Operator::NotEqual)) => (Role::Comparison, "!="),
        (Opr | Opf, Some(Operator::Less)) => (Role::Comparison, "<"),
        (Opr | Opf, Some(Operator::GreaterOrEqual)) => (Role::Comparison, ">="),
        (Opr | Opf, Some(Operator::Greater)) => (Role::Comparison, ">"),
        (Opr | Opf, Some(Operator::LessOrEqual)) => (Role::Comparison, "<="),
        (Lit | Lrt, _) => (Role::Constant, ""),
        (Lod | Lor, _) => (Role::Load, ""),
        (Sto | Str, _) => (Role::Store, ""),
        (Lda | Pld, _) => (Role::LoadElement, ""),
        (Sta | Pst, _) => (Role::StoreElement, ""),
        (Cal, _) => (Role::Call, ""),
        (Ret, _) => (Role::Return, ""),
        (Int, _) => (Role::Reserve, ""),
        (Jmp, _) => (Role::Jump, ""),
        (Jmc, _) => (Role::Branch, ""),
        (Rea | Rer, _) => (Role::Read, ""),
        (Wri | Wrr, _) => (Role::Print, ""),
        (Rti | Itr, _) => (Role::Unary, ""),
        (New, _) => (Role::Allocate, ""),
        (Opr | Opf | Del, _) => (Role::Other, ""),
    }
}

impl<C: Cells> Pl0<C> {
    fn literal(&self, integer: i32) -> Option<u64> {
        (self.listing.dialect.literal)(itoa::Buffer::new().format(integer))
    }

    /// The integer whose literal gives this cell.
    fn integer_in(&self, cell: u64) -> Option<i32> {
        let integer = match C::datum(cell) {
            Datum::Integer(integer) => integer,
            Datum::Double(double, _) => double as i32,
            _ => return None,
        };
        (self.literal(integer) == Some(cell)).then_some(integer)
    }

    fn written(
        &self,
        editing::Statement { form, operands: [number, level] }: editing::Statement,
    ) -> Statement {
        match form {
            OTHER_LITERAL => self.statement(number as u32),
            FIRST_OPERATOR.. => blank(form),
            _ if ROWS[form].operation == Mnemonic::Lit => {
                Statement { operand: self.literal(number).unwrap_or_default(), ..blank(form) }
            }
            _ => Statement { level, operand: from_integer(number), ..blank(form) },
        }
    }
}

impl<C: Cells> Editable for Pl0<C> {
    fn forms(&self) -> Vec<Form> {
        let dialect = self.listing.dialect;
        let describe = |form: usize| {
            let statement = blank(form);
            let mnemonic = statement.mnemonic;
            let (role, symbol) = match dialect.io_operation(statement) {
                Some(operation) if operation.effect().ends_with('→') => (Role::Print, ""),
                Some(_) => (Role::Read, ""),
                None => purpose(mnemonic, dialect.operator(statement)),
            };
            let number = match (mnemonic.operand(), role) {
                _ if form >= FIRST_OPERATOR => Field::Unused,
                (Some(Operand::Target), _) => Field::Target,
                (Some(Operand::Literal), _) => Field::Constant,
                (_, Role::Load | Role::Store) => Field::Slot,
                (Some(Operand::Number), _) => Field::Count,
                _ => Field::Unused,
            };
            let is_alias = matches!(mnemonic, Mnemonic::Lrt | Mnemonic::Lor | Mnemonic::Str);
            Form {
                name: dialect.spelling(mnemonic),
                role,
                symbol,
                fields: [number, if mnemonic.has_level() { Field::Level } else { Field::Unused }],
                effect: dialect.effect(statement),
                is_offered: mnemonic.set() <= dialect.set && role != Role::Other && !is_alias,
            }
        };
        let literal = describe(Mnemonic::Lrt as usize);
        (0..OTHER_LITERAL)
            .map(describe)
            .chain([Form { fields: [Field::Opaque, Field::Unused], ..literal }])
            .collect()
    }

    fn statement_at(&self, address: u32) -> editing::Statement {
        let Statement { mnemonic, level, operand } = self.statement(address);
        let is_operator = operand < OPERATORS as u64;
        let (form, number) = match mnemonic {
            Mnemonic::Opr if is_operator => (FIRST_OPERATOR + operand as usize, 0),
            Mnemonic::Opf if is_operator => (FIRST_OPERATOR + OPERATORS + operand as usize, 0),
            Mnemonic::Lit | Mnemonic::Lrt => match self.integer_in(operand) {
                Some(integer) if mnemonic == Mnemonic::Lit => (mnemonic as usize, integer),
                _ => (OTHER_LITERAL, address as i32),
            },
            _ => (mnemonic as usize, operand as i32),
        };
        editing::Statement { form, operands: [number, if mnemonic.has_level() { level } else { 0 }] }
    }

    fn spell(&self, statement: editing::Statement, _: u32) -> String {
        self.text_of(self.written(statement), None)
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        let mut statements = Vec::with_capacity(lines.len());
        for &line in lines {
            let mut statement = match line {
                Line::Kept(address) => self.statement(address),
                Line::New(statement) => self.written(statement),
            };
            if statement.mnemonic.operand() == Some(Operand::Target) {
                statement.operand = moved(statement.operand as u32).into();
            }
            statements.push(statement);
        }
        let last = (statements.len() as u32).checked_sub(1)?;
        let mut directives = self.listing.directives.clone();
        for directive in &mut directives {
            directive.address = moved(directive.address).min(last);
        }
        let dialect = self.listing.dialect;
        Some((dialect.load)(Listing { dialect, statements, directives, texts: self.listing.texts.clone() }))
    }
}
