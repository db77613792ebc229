//! The table in the terms of `why`, and a program with other code.

use pilha_program::editing::{Field, Form, Line, Role, Statement, fields};
use pilha_program::{Editable, Loaded};

use super::Typed;
use super::table::{Instruction, Operand, Operation, ROWS, TableRow};

fn form(row: &TableRow) -> Form {
    use Operation::*;
    let (role, symbol) = match row.operation {
        Add => (Role::Operator, "+"),
        Subtract => (Role::Operator, "-"),
        Multiply => (Role::Operator, "*"),
        Divide | DivideWhole => (Role::Operator, "/"),
        Remainder => (Role::Operator, "%"),
        Power => (Role::Operator, "^"),
        And => (Role::Operator, "&&"),
        Or => (Role::Operator, "||"),
        Not => (Role::Unary, "!"),
        AllocateBooleans | AllocateIntegers | AllocateReals | AllocateTexts => (Role::Reserve, ""),
        LoadBoolean | LoadInteger | LoadReal | LoadText => (Role::Constant, ""),
        LoadVariable => (Role::Load, ""),
        Store => (Role::Store, ""),
        LoadIndirect => (Role::LoadElement, ""),
        StoreIndirect | StoreConstant => (Role::StoreElement, ""),
        GreaterOrEqual => (Role::Comparison, ">="),
        Greater => (Role::Comparison, ">"),
        Different => (Role::Comparison, "!="),
        Equal => (Role::Comparison, "=="),
        LessOrEqual => (Role::Comparison, "<="),
        Less => (Role::Comparison, "<"),
        JumpIfFalse | JumpIfTrue => (Role::Branch, ""),
        Jump => (Role::Jump, ""),
        Stop => (Role::Return, ""),
        Read => (Role::Read, ""),
        Write => (Role::Print, ""),
    };
    let field = |operand| match (operand, role) {
        (Operand::Target, _) => Field::Target,
        (Operand::Real | Operand::Text, _) => Field::Opaque,
        (_, Role::Constant) => Field::Constant,
        (_, Role::Load | Role::Store) => Field::Slot,
        _ => Field::Count,
    };
    let fields = fields(row.operands, field);
    Form { name: row.mnemonic(), role, symbol, fields, effect: row.effect, is_offered: true }
}

impl Typed {
    /// With the name that the program gives the operation elsewhere.
    fn written(&self, statement: Statement) -> (Instruction, &'static str) {
        let row = &ROWS[statement.form];
        let mut others = self.code.iter().filter(|(other, _)| other.operation == row.operation);
        let name = if row.mnemonics.len() > 1 { others.next().map(|&(_, name)| name) } else { None };
        (
            Instruction { operation: row.operation, operand: statement.operands[0] },
            name.unwrap_or(row.mnemonic()),
        )
    }
}

impl Editable for Typed {
    fn forms(&self) -> Vec<Form> {
        ROWS.iter().map(form).collect()
    }

    fn statement_at(&self, address: u32) -> Statement {
        let (Instruction { operation, operand }, _) = self.at(address);
        Statement { form: operation as usize, operands: [operation.operand().map_or(0, |_| operand), 0] }
    }

    fn spell(&self, statement: Statement, _: u32) -> String {
        let (instruction, name) = self.written(statement);
        match instruction.operation.operand() {
            Some(_) => format!("{name} {}", self.operand_text(instruction)),
            None => name.to_owned(),
        }
    }

    fn length(&self, line: Line) -> Option<u32> {
        let Line::New(Statement { form, operands: [operand, _] }) = line else { return Some(1) };
        (ROWS[form].operation != Operation::LoadBoolean || (0..=1).contains(&operand)).then_some(1)
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        let mut code = Vec::with_capacity(lines.len());
        for &line in lines {
            let (mut instruction, name) = match line {
                Line::Kept(address) => self.at(address),
                Line::New(statement) => self.written(statement),
            };
            if instruction.operation.operand() == Some(Operand::Target) {
                instruction.operand = moved(instruction.operand as u32) as i32;
            }
            code.push((instruction, name));
        }
        Some(Loaded::new(Typed::new(code, self.texts.clone())))
    }
}
