//! Mistakes in operands that the meaning lets pass.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::table::{Operand, Operation};
use super::{MicroJava, listing};
use crate::bytecode::lint;

/// The first operand that was never set. A run warns of it too, since the course's VM does something else there.
pub fn first_unset_operand(machine: &MicroJava) -> Option<Diagnostic> {
    let object = &machine.object;
    let (address, _) =
        object.instructions().find(|(_, decoded)| decoded.has_unset_operand(object.dialect))?;
    Some(operands(machine, address)?.with("instruction", listing::text(object, address)).at_address(address))
}

pub fn operands(machine: &MicroJava, address: u32) -> Option<Diagnostic> {
    let (decoded, dialect) = (machine.object.decode(address), machine.object.dialect);
    if decoded.has_unset_operand(dialect) {
        return Some(Diagnostic::warning(Code::UnsetOperand).saying("microjava-unset-operand"));
    }
    let frame = lint::enter(decoded.operands[0], decoded.operands[1])
        .filter(|_| decoded.operation == Operation::Enter);
    let field = || {
        let (field, (fields, made_at)) = decoded.field().zip(machine.largest_object)?;
        (field >= fields).then(|| {
            let warning = Diagnostic::warning(Code::OutsideBlock).saying("microjava-field-in-no-object");
            warning
                .with("field", field)
                .with("fields", fields)
                .involving(made_at, Message::new("microjava-largest-object"))
        })
    };
    let signed = || {
        let is_unsigned = |operand| operand != Operand::Target || !dialect.jumps_are_relative;
        let operands = decoded.operation.row().operands.iter().zip(decoded.operands);
        operands
            .filter(|&(&operand, _)| decoded.operation.is_instruction() && is_unsigned(operand))
            .find_map(|(operand, value)| lint::unsigned_operand(value, operand.width()))
    };
    frame.or_else(field).or_else(signed)
}
