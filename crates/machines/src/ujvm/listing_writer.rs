//! An object as text: the course's listing, or assembly with labels.

use std::collections::BTreeMap;

use super::assembler::globals_used;
use super::object::Object;
use super::table::{Decoded, Operand, Operation};
use crate::bytecode;
use crate::bytecode::strings::escape;

const RULE: &str = "-----------------------";

pub fn line(object: &Object, address: u32) -> String {
    format!("{address}: {}", object.decode(address))
}

/// Each string's address and bytes, with its zero if it has one.
fn strings(object: &Object) -> impl Iterator<Item = (u32, &[u8])> {
    let area = object.bytes[object.strings_start as usize..].split_inclusive(|&byte| byte == 0);
    area.scan(object.strings_start, |next, string| {
        Some((std::mem::replace(next, *next + string.len() as u32), string))
    })
}

fn without_zero(string: &[u8]) -> &[u8] {
    string.strip_suffix(&[0]).unwrap_or(string)
}

fn magic(object: &Object) -> String {
    String::from_utf8_lossy(&object.magic).into_owned()
}

pub fn listing(object: &Object, addresses: &[u32]) -> String {
    let mut lines = Vec::new();
    if object.magic != object.dialect.magic {
        lines.push(format!("// pilha: ujvm:{}", object.dialect.name));
    }
    lines.extend([
        RULE.to_owned(),
        format!(" marcador: {}", magic(object)),
        format!(" codeSize: {}", object.bytes.len()),
        format!(" dataSize: {}", object.data_size),
        format!("   mainPC: {}", object.entry),
        format!("startStrz: {}", object.strings_start),
        RULE.to_owned(),
    ]);
    lines.extend(addresses.iter().map(|&address| line(object, address)));
    lines.extend(
        strings(object)
            .map(|(address, string)| format!("{address}: {}", escape(without_zero(string), false))),
    );
    // Where the last string lacks its zero, a blank at its end would be read as an editor's.
    if let Some(last) = lines.last_mut().filter(|_| strings(object).any(|(_, string)| string.ends_with(b" ")))
    {
        last.replace_range(last.len() - 1.., "\\x20");
    }
    lines.join("\n") + "\n"
}

/// The course's own syntax, with directives only where that cannot describe the object.
pub fn assembly(object: &Object, addresses: &[u32]) -> String {
    let instructions: Vec<Decoded> = addresses.iter().map(|&address| object.decode(address)).collect();
    let labels = labels(object, addresses, &instructions);
    let mut lines = Vec::new();
    if object.magic != object.dialect.magic {
        lines.push(format!(".magic {}", magic(object)));
    }
    if object.data_size != globals_used(&instructions) {
        lines.push(format!(".data {}", object.data_size));
    }
    if !labels.contains_key(&object.entry) {
        lines.push(format!(".entry {}", object.entry));
    }
    let printed = instructions.iter().filter_map(|instruction| instruction.operand(Operand::String));
    let once_per_use = printed.eq(strings(object).map(|(address, _)| address))
        && strings(object).all(|(_, string)| string.ends_with(&[0]));
    let mut inline = strings(object).filter(|_| once_per_use);
    for (address, instruction) in addresses.iter().zip(&instructions) {
        lines.extend(labels.get(address).map(|label| format!("{label}:")));
        let mnemonic = instruction.operation.row().mnemonic();
        let label = instruction.operand(Operand::Target).and_then(|target| labels.get(&target));
        let string = instruction.operand(Operand::String).and_then(|_| inline.next());
        lines.push(match (label, string) {
            (Some(label), _) => format!("    {mnemonic} {label}"),
            (_, Some((_, string))) => format!("    {mnemonic} \"{}\"", escape(without_zero(string), true)),
            _ => format!("    {instruction}"),
        });
    }
    if !once_per_use {
        lines.extend(
            strings(object)
                .map(|(address, string)| format!(".strings \"{}\" /* {address} */", escape(string, true))),
        );
    }
    lines.join("\n") + "\n"
}

fn labels(object: &Object, addresses: &[u32], instructions: &[Decoded]) -> BTreeMap<u32, String> {
    let target = |instruction: &Decoded| {
        Some((instruction.operand(Operand::Target)?, instruction.operation == Operation::Call))
    };
    bytecode::labels(instructions.iter().filter_map(target), object.entry, addresses)
}
