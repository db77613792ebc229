//! The table in the terms of `why`, and a program with other code.

use pilha_program::editing::{Field, Form, Line, Role, Statement, fields};
use pilha_program::{Editable, Loaded};

use super::Cvm;
use super::table::{Decoded, Operand, Operation, ROWS, TableRow};

fn form(row: &TableRow) -> Form {
    let (role, symbol) = match row.operation {
        Operation::Halt | Operation::Ret => (Role::Return, ""),
        Operation::Display | Operation::PrintStack => (Role::Print, ""),
        Operation::Push => (Role::Load, ""),
        Operation::Pop => (Role::Store, ""),
        Operation::Mov => (Role::Constant, ""),
        Operation::Call => (Role::Call, ""),
        Operation::Jmp => (Role::Jump, ""),
        Operation::Jz => (Role::Branch, "=="),
        Operation::Jpos => (Role::Branch, ">"),
        Operation::Jneg => (Role::Branch, "<"),
        Operation::Add => (Role::Operator, "+"),
        Operation::Sub => (Role::Operator, "-"),
        Operation::Mul => (Role::Operator, "*"),
        Operation::Div => (Role::Operator, "/"),
        Operation::Unknown | Operation::Cut => (Role::Other, ""),
    };
    let field = |operand| match (operand, role) {
        (Operand::Register, _) => Field::Global,
        (Operand::Target, _) => Field::Target,
        (Operand::Number, Role::Constant) => Field::Constant,
        (Operand::Number, Role::Print) => Field::Count,
        (Operand::Number, _) => Field::Opaque,
    };
    let (fields, is_offered) = (fields(row.operands, field), row.encoding.is_some());
    Form { name: row.mnemonic(), role, symbol, fields, effect: row.effect, is_offered }
}

fn decoded(statement: Statement) -> Decoded {
    Decoded { operation: ROWS[statement.form].operation, operands: statement.operands }
}

impl Cvm {
    fn decode_line(&self, line: Line) -> Decoded {
        match line {
            Line::Kept(address) => self.decode(address),
            Line::New(statement) => decoded(statement),
        }
    }
}

impl Editable for Cvm {
    fn forms(&self) -> Vec<Form> {
        ROWS.iter().map(form).collect()
    }

    fn statement_at(&self, address: u32) -> Statement {
        let Decoded { operation, operands } = self.decode(address);
        Statement { form: operation as usize, operands }
    }

    fn spell(&self, statement: Statement, _: u32) -> String {
        decoded(statement).to_string()
    }

    fn length(&self, line: Line) -> Option<u32> {
        Some(self.decode_line(line).operation.length())
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        let mut words = Vec::new();
        for &line in lines {
            let mut decoded = self.decode_line(line);
            if let Some(target) = decoded.target() {
                decoded.operands[0] = moved(target) as i32;
            }
            let row = decoded.operation.row();
            words.extend(row.encoding);
            words.extend(&decoded.operands[..row.operands.len()]);
        }
        Some(Loaded::new(Cvm::new(words)))
    }
}
