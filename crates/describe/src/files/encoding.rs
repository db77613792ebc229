//! Between instructions and the numbers or bytes of a file.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};

use super::{Entry, Image};
use crate::model::{Content, Counting, FileFormat, Kind, MOST_OPERANDS, Model, Operand, Row};

pub fn units_of(model: &Model, row: &Row) -> usize {
    match model.file {
        FileFormat::Binary { .. } => row.fields.iter().map(|field| field.bits as usize).sum::<usize>() / 8,
        _ => row.fields.len(),
    }
}

/// The size of every instruction, if they all have the same.
pub fn record_size(model: &Model) -> Option<usize> {
    let size = units_of(model, &model.rows[0]);
    model.rows.iter().all(|row| units_of(model, row) == size).then_some(size)
}

fn is_signed(operand: &Operand) -> bool {
    operand.origin.is_some() || matches!(&operand.kind, Kind::Number(range) if *range.start() < 0)
}

/// The field of so many bits that starts so many bits into the bytes. The first bit is the highest.
fn field_at(bytes: &[i32], start: u32, bits: u32, is_little_endian: bool) -> u32 {
    let covering = &bytes[(start / 8) as usize..(start + bits).div_ceil(8) as usize];
    let append = |all: u64, byte: &i32| all << 8 | *byte as u64 & 0xFF;
    let all = if is_little_endian {
        covering.iter().rev().fold(0, append)
    } else {
        covering.iter().fold(0, append)
    };
    ((all >> ((8 - (start + bits) % 8) % 8)) & ((1 << bits) - 1)) as u32
}

fn operands_in(model: &Model, row: &Row, units: &[i32]) -> Option<[i32; MOST_OPERANDS]> {
    let (mut operands, mut start) = ([0; MOST_OPERANDS], 0);
    for (position, field) in row.fields.iter().enumerate() {
        let (number, spare) = match model.file {
            FileFormat::Binary { is_little_endian, .. } => {
                let bytes = units.get(..(start + field.bits).div_ceil(8) as usize)?;
                (field_at(bytes, start, field.bits, is_little_endian) as i32, 32 - field.bits)
            }
            _ => (*units.get(position)?, 0),
        };
        start += field.bits;
        match field.content {
            Content::Fixed(fixed) if fixed != number => return None,
            Content::Fixed(_) | Content::Ignored => {}
            Content::Operand(index) => {
                let operand = &row.form.operands[index];
                operands[index] = if is_signed(operand) { number << spare >> spare } else { number };
                if !operand.kind.allows(operands[index]) {
                    return None;
                }
            }
        }
    }
    Some(operands)
}

/// The instruction that starts `units`, which must not be empty, and how many of them it takes.
pub fn decode(model: &Model, units: &[i32]) -> (Entry, usize) {
    for (index, row) in model.rows.iter().enumerate() {
        if let Some(operands) = operands_in(model, row, units) {
            return (Entry::Instruction { row: index, operands }, units_of(model, row));
        }
    }
    let is_plain = model.code.counting == Counting::Instructions;
    (Entry::Unknown(units[0]), if is_plain { record_size(model).unwrap_or(1) } else { 1 })
}

/// Gives nothing if an operand does not fit its field.
pub fn encode(model: &Model, entry: Entry) -> Option<Vec<i32>> {
    let (row, operands) = match entry {
        Entry::Instruction { row, operands } => (&model.rows[row], operands),
        Entry::Unknown(number) if model.code.counting == Counting::Instructions => {
            return Some(vec![number; record_size(model).unwrap_or(1)]);
        }
        Entry::Unknown(number) => return Some(vec![number]),
        Entry::Gap => return Some(Vec::new()),
    };
    let (mut units, mut waiting, mut waiting_bits) = (Vec::new(), 0_u64, 0);
    for field in &row.fields {
        let (number, is_signed) = match field.content {
            Content::Fixed(fixed) => (fixed, false),
            Content::Operand(index) => (operands[index], is_signed(&row.form.operands[index])),
            Content::Ignored => (0, false),
        };
        let FileFormat::Binary { is_little_endian, .. } = model.file else {
            units.push(number);
            continue;
        };
        let spare = 32 - field.bits;
        let bits = (number as u32) << spare >> spare;
        if number != if is_signed { number << spare >> spare } else { bits as i32 } {
            return None;
        }
        waiting = waiting << field.bits
            | u64::from(if is_little_endian { bits.swap_bytes() >> spare } else { bits });
        waiting_bits += field.bits;
        while waiting_bits >= 8 {
            waiting_bits -= 8;
            units.push((waiting >> waiting_bits & 0xFF) as i32);
        }
    }
    Some(units)
}

pub fn load_binary(model: &Model, bytes: &[u8], findings: &mut Findings) -> Option<Image> {
    let code = match &model.file {
        FileFormat::Binary { magic, .. } => bytes.strip_prefix(&magic[..]),
        _ => None,
    };
    let Some(code) = code else {
        findings.add(Diagnostic::error(Code::BadHeader).saying("described-bad-header"));
        return None;
    };
    if let Some(size) = record_size(model).filter(|&size| !code.len().is_multiple_of(size)) {
        let cut = Diagnostic::error(Code::TruncatedObject).saying("described-cut-file");
        findings.add(cut.with("size", size).with("count", code.len()));
        return None;
    }
    Some(Image::of_units(model, code.iter().map(|&byte| byte.into()).collect()))
}
