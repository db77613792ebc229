//! An object as text: the course's listing, or assembly with labels.

use std::collections::{BTreeMap, HashSet};

use pilha_base::text::Cursor;

use super::methods::Methods;
use super::names;
use super::object::{Decoded, Object, globals_used};
use super::table::{Operand, Operation};
use crate::bytecode;

/// One instruction, as the course's disassembler words it.
pub fn text(object: &Object, address: u32) -> String {
    text_of(object, object.decode(address), address)
}

pub fn text_of(object: &Object, Decoded { operation, operands }: Decoded, address: u32) -> String {
    let (mnemonic, [first, second]) = (operation.row().mnemonic(), operands);
    match operation.row().operands {
        [] => mnemonic.to_owned(),
        [Operand::Name] => format!("{mnemonic} {}", names::spell(&object.name_at(address))),
        [Operand::Target] if object.dialect.jumps_are_relative => {
            format!("{mnemonic} {} (={first})", first - address as i32)
        }
        [_] => format!("{mnemonic} {first}"),
        [_, Operand::Step] => format!("{mnemonic} {first},{second}"),
        _ => format!("{mnemonic} {first} {second}"),
    }
}

pub fn line(object: &Object, address: u32) -> String {
    match object.decode(address) {
        // The course's listing shows the step as an unsigned byte.
        Decoded { operation: Operation::Inc, operands: [local, step] } => {
            format!("{address}: inc {local},{}", step as u8)
        }
        _ => format!("{address}: {}", text(object, address)),
    }
}

pub fn listing(object: &Object) -> String {
    let header =
        format!("codeSize={}\ndataSize={}\nmainPC={}\n", object.size(), object.data_size, object.entry);
    let lines = object.instructions().map(|(address, _)| line(object, address)).chain(data_lines(object));
    lines.fold(header, |listing, line| listing + &line + "\n")
}

/// The globals' first values. There is a line even if all are zeros, since it tells the dialect.
fn data_lines(object: &Object) -> Vec<String> {
    const WORDS_IN_LINE: usize = 8;
    let mut lines = Vec::new();
    for (index, words) in object.data.chunks(WORDS_IN_LINE).enumerate() {
        if let Some(last) = words.iter().rposition(|&word| word != 0) {
            let words: Vec<String> = words[..=last].iter().map(i32::to_string).collect();
            lines.push(format!(".data {} {}", index * WORDS_IN_LINE, words.join(" ")));
        }
    }
    if lines.is_empty() && object.dialect.has_data && object.data_size > 0 {
        lines.push(".data 0 0".to_owned());
    }
    lines
}

/// The header's fields are given only where the code does not imply them.
pub fn assembly(object: &Object, methods: &Methods) -> String {
    let labels = labels(object, methods);
    let mut lines = Vec::new();
    if object.dialect.has_data
        || object.data_size != globals_used(object.instructions().map(|(_, decoded)| decoded))
    {
        lines.push(format!("dataSize={}", object.data_size));
    }
    if !labels.contains_key(&object.entry) {
        lines.push(format!("mainPC={}", object.entry));
    }
    for (address, decoded) in object.instructions() {
        lines.extend(labels.get(&address).map(|label| format!("{label}:")));
        let method =
            || methods.references.get(&address).copied().filter(|_| decoded.operation == Operation::Const);
        let target = decoded.operand(Operand::Target).map(|target| target as u32).or_else(method);
        lines.push(match target.and_then(|target| labels.get(&target)) {
            Some(label) => format!("    {} {label}", decoded.operation.row().mnemonic()),
            None => format!("    {}", text(object, address)),
        });
    }
    lines.extend(data_lines(object));
    lines.join("\n") + "\n"
}

fn labels(object: &Object, methods: &Methods) -> BTreeMap<u32, String> {
    let jumps = object.instructions().filter_map(|(_, decoded)| {
        Some((decoded.operand(Operand::Target)? as u32, decoded.operation == Operation::Call))
    });
    let targets = jumps.chain(methods.references.values().map(|&method| (method, true)));
    let mut labels = bytecode::labels(targets, object.entry, &object.addresses());
    let mut taken: HashSet<String> = labels.values().cloned().collect();
    for (address, name) in methods.labels() {
        let is_label = Cursor::new(&format!("{name}:")).label().is_some();
        if let Some(label) = labels.get_mut(&address).filter(|_| is_label && address != object.entry)
            && taken.insert(name.clone())
        {
            *label = name;
        }
    }
    labels
}
