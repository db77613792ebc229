//! The table in the terms of `why`, and an object with other code.

use pilha_program::editing::{Field, Form, Line, Statement, fields};
use pilha_program::{Editable, Loaded};

use super::object::Object;
use super::table::{Decoded, Operand, ROWS, TableRow};
use super::{Ujvm, loaded};
use crate::bytecode::editing::{fits, form};

fn decoded(statement: Statement) -> Decoded {
    Decoded { operation: ROWS[statement.form].operation, operands: statement.operands }
}

fn operands_fit(decoded: Decoded) -> bool {
    let kinds = decoded.operation.row().operands;
    kinds.iter().zip(decoded.operands).all(|(kind, value)| fits(value, kind.width()))
}

impl Ujvm {
    fn decode_line(&self, line: Line) -> Decoded {
        match line {
            Line::Kept(address) => self.object.decode(address),
            Line::New(statement) => decoded(statement),
        }
    }
}

impl Editable for Ujvm {
    fn forms(&self) -> Vec<Form> {
        let field = |operand| match operand {
            Operand::Byte => Field::Count,
            Operand::Global => Field::Global,
            Operand::Word => Field::Constant,
            Operand::Target => Field::Target,
            Operand::String => Field::Opaque,
        };
        let describe = |row: &TableRow| {
            form(row.mnemonic(), fields(row.operands, field), row.effect, row.operation.has_opcode())
        };
        ROWS.iter().map(describe).collect()
    }

    fn statement_at(&self, address: u32) -> Statement {
        let Decoded { operation, operands } = self.object.decode(address);
        Statement { form: operation as usize, operands }
    }

    fn spell(&self, statement: Statement, _: u32) -> String {
        decoded(statement).to_string()
    }

    fn length(&self, line: Line) -> Option<u32> {
        let decoded = self.decode_line(line);
        operands_fit(decoded).then(|| decoded.operation.length())
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        let old = &self.object;
        let strings_start = lines.iter().map(|&line| self.length(line)).sum::<Option<u32>>()?;
        let (mut bytes, mut data_size) = (Vec::new(), old.data_size);
        for &line in lines {
            let mut decoded = self.decode_line(line);
            if let Some(target) = decoded.operand(Operand::Target) {
                decoded.operands[0] = moved(target) as i32;
            }
            if let Some(string) = decoded.operand(Operand::String).filter(|&at| at >= old.strings_start) {
                decoded.operands[0] = (string - old.strings_start + strings_start) as i32;
            }
            if let (Line::New(_), Some(global)) = (line, decoded.operand(Operand::Global)) {
                data_size = data_size.max(global + 1);
            }
            if !operands_fit(decoded) {
                return None;
            }
            decoded.write(old.dialect, &mut bytes);
        }
        bytes.extend_from_slice(&old.bytes[old.strings_start as usize..]);
        let entry = Some(moved(old.entry)).filter(|&entry| entry < strings_start)?;
        Some(loaded(Object {
            magic: old.magic,
            dialect: old.dialect,
            data_size,
            entry,
            strings_start,
            bytes,
        }))
    }
}
