//! The table in the terms of `why`, and an object with other code.

use pilha_program::editing::{Field, Form, Line, Role, Statement, fields};
use pilha_program::{Editable, Loaded};

use super::object::{Decoded, Object};
use super::table::{Operand, Operation, ROWS, TableRow};
use super::{MicroJava, listing};
use crate::bytecode::editing::{fits, form};

/// The form of a `const` that pushes a method's address, which moves with the method.
const METHOD_ADDRESS: usize = ROWS.len();

/// `load_2` for `load 2`.
fn shortest(general: Decoded) -> Decoded {
    let stands_for_it =
        |row: &&TableRow| row.operation.widened() == Some((general.operation, general.operands[0]));
    ROWS.iter()
        .find(stands_for_it)
        .map_or(general, |row| Decoded { operation: row.operation, operands: [0; 2] })
}

impl MicroJava {
    /// The instruction, with the address of its name if it has one, and whether its operand is an address.
    fn decode_line(&self, line: Line) -> (Decoded, u32, bool) {
        let (decoded, address) = match line {
            Line::Kept(address) => match self.methods.references.get(&address) {
                Some(_) => return (self.object.decode(address), address, true),
                None => (self.object.decode(address), address),
            },
            Line::New(Statement { form: METHOD_ADDRESS, operands }) => {
                return (Decoded { operation: Operation::Const, operands }, 0, true);
            }
            Line::New(Statement { form, operands }) => match ROWS[form].operation {
                Operation::InvokeVirtual => (self.object.decode(operands[0] as u32), operands[0] as u32),
                operation => (shortest(Decoded { operation, operands }), 0),
            },
        };
        (decoded, address, decoded.operand(Operand::Target).is_some())
    }

    fn reaches(&self, from: usize, target: i32) -> bool {
        match self.object.dialect.jumps_are_relative {
            true => i16::try_from(i64::from(target) - from as i64).is_ok(),
            false => fits(target, Operand::Target.width()),
        }
    }
}

impl Editable for MicroJava {
    fn forms(&self) -> Vec<Form> {
        let field = |operand| match operand {
            Operand::Byte | Operand::Short => Field::Count,
            Operand::Step | Operand::Word => Field::Constant,
            Operand::Global => Field::Global,
            Operand::Target => Field::Target,
            Operand::Name => Field::Opaque,
        };
        let describe = |row: &TableRow| {
            let is_offered =
                row.operation.opcode(self.object.dialect).is_some() && row.operation.widened().is_none();
            form(row.mnemonic(), fields(row.operands, field), row.effect, is_offered)
        };
        let method =
            Form { role: Role::Other, ..form("const", [Field::Target, Field::Unused], "→ w", false) };
        ROWS.iter().map(describe).chain([method]).collect()
    }

    fn statement_at(&self, address: u32) -> Statement {
        let Decoded { operation, operands } = self.object.decode(address).widened();
        match operation {
            Operation::InvokeVirtual => Statement { form: operation as usize, operands: [address as i32, 0] },
            _ if self.methods.references.contains_key(&address) => {
                Statement { form: METHOD_ADDRESS, operands }
            }
            _ => Statement { form: operation as usize, operands },
        }
    }

    fn spell(&self, statement: Statement, address: u32) -> String {
        let (decoded, name_at, _) = self.decode_line(Line::New(statement));
        let is_named = decoded.operation == Operation::InvokeVirtual;
        listing::text_of(&self.object, decoded, if is_named { name_at } else { address })
    }

    fn length(&self, line: Line) -> Option<u32> {
        let (decoded, ..) = self.decode_line(line);
        let holds = |(&kind, value): (&Operand, i32)| match kind {
            Operand::Step => i8::try_from(value).is_ok(),
            Operand::Target => true,
            _ => fits(value, kind.width()),
        };
        decoded.operation.row().operands.iter().zip(decoded.operands).all(holds).then(|| decoded.length())
    }

    fn rebuilt(&self, lines: &[Line], moved: &dyn Fn(u32) -> u32) -> Option<Loaded> {
        let old = &self.object;
        let (mut code, mut data_size) = (Vec::new(), old.data_size);
        for &line in lines {
            let (mut decoded, address, is_address) = self.decode_line(line);
            if is_address {
                // A short `const` has no room for another address.
                let target = decoded.widened().operands[0];
                decoded.operands[0] = moved(target as u32) as i32;
                if decoded.operation.widened().is_some() && decoded.operands[0] != target {
                    return None;
                }
            }
            if decoded.operand(Operand::Target).is_some_and(|target| !self.reaches(code.len(), target)) {
                return None;
            }
            if let (Line::New(_), Some(global)) = (line, decoded.operand(Operand::Global)) {
                data_size = data_size.max(global as u32 + 1);
            }
            let name =
                if decoded.operation == Operation::InvokeVirtual { old.name_at(address) } else { Vec::new() };
            decoded.write(&name, old.dialect, &mut code);
        }
        let entry = Some(moved(old.entry)).filter(|&entry| (entry as usize) < code.len())?;
        let object = Object { dialect: old.dialect, data_size, entry, code, data: old.data.clone() };
        let machine = MicroJava::new(object, self.doubts_end_of_input);
        Some(Loaded { dialect: Some(old.dialect.name), ..Loaded::new(machine) })
    }
}
