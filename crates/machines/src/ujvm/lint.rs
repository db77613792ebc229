//! Mistakes in operands that the meaning lets pass, or leaves to a service.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

use super::object::Object;
use super::table::{Operand, Operation};
use crate::bytecode::lint;

pub fn operands(object: &Object, address: u32) -> Option<Diagnostic> {
    let decoded = object.decode(address);
    let [first, second] = decoded.operands;
    if let Some(mistake) = decoded.operand(Operand::String).and_then(|start| string(object, start)) {
        return Some(mistake);
    }
    if let Some(mistake) = lint::enter(first, second).filter(|_| decoded.operation == Operation::Enter) {
        return Some(mistake);
    }
    let operands = decoded.operation.row().operands.iter().zip(decoded.operands);
    operands
        .filter(|_| decoded.operation.has_opcode())
        .find_map(|(operand, value)| lint::unsigned_operand(value, operand.width()))
}

fn string(object: &Object, start: u32) -> Option<Diagnostic> {
    let id = match object.bytes.get(start as usize..).unwrap_or_default() {
        [] => return Some(Diagnostic::error(Code::BadAddress).saying("ujvm-bad-string")),
        _ if start < object.strings_start => "ujvm-string-in-code",
        _ if start > object.strings_start && object.bytes[start as usize - 1] != 0 => "ujvm-inside-string",
        rest if !rest.contains(&0) => "ujvm-endless-string",
        _ => return None,
    };
    Some(Diagnostic::warning(Code::NotAString).saying(id).with("address", start))
}
