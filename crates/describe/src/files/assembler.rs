//! Gives a listing's lines their addresses, and resolves their labels.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::text::{Labels, Word, parse_integer};

use super::listing::{Reader, Written};
use super::{Entry, Image, code_lines, encode, length};
use crate::model::Model;

/// Where a line's instruction goes. Its number places it, or else must be its address or its position.
fn place(
    model: &Model,
    written: Option<Word<'_>>,
    following: u32,
    position: i64,
    findings: &mut Findings,
) -> u32 {
    let Some(word) = written else { return following };
    let first = i64::from(model.code.start);
    if model.listing.any_order {
        let size = i64::from(model.code.size.unwrap_or(0));
        return findings.keep(word.integer_within(first..=first + size - 1)).unwrap_or(first) as u32;
    }
    let is_right =
        parse_integer(word.text).is_some_and(|given| given == following.into() || given == position);
    // One line too many or too few would make all later ones wrong.
    if !is_right && !findings.has_errors() {
        findings.add(
            Diagnostic::error(Code::WrongAddress)
                .with("given", word.text)
                .with("actual", following)
                .at(word.span),
        );
    }
    following
}

pub fn assemble(model: &Model, text: &str, findings: &mut Findings) -> Option<Image> {
    let mut reader = Reader::new(model);
    let (mut labels, mut placed, mut address) = (Labels::ignoring_case(), Vec::new(), model.code.start);
    for line in code_lines(model, text) {
        let line = reader.line(line);
        // Where addresses count numbers, a compiler may still number its lines.
        let position = i64::from(model.code.start) + placed.len() as i64;
        address = place(model, line.address, address, position, findings);
        line.labels.into_iter().for_each(|label| labels.define(label, address, findings));
        match findings.keep(line.instruction) {
            Some(Some(mut written)) => {
                reader.settle(&mut written, address, &mut labels, findings);
                let length = written.row.map_or(1, |row| length(model, row));
                placed.push((address, written));
                address += length;
            }
            Some(None) => {}
            None => address += 1,
        }
    }
    // The sort is stable, so of the lines for one address the last one comes first and stays.
    placed.reverse();
    placed.sort_by_key(|&(address, _)| address);
    placed.dedup_by_key(|&mut (address, _)| address);
    let mut entries = Vec::new();
    for (address, Written { row, operands, span }) in &placed {
        let operands = operands.map(|operand| labels.resolve(operand, findings));
        let entry = row.map_or(Entry::Unknown(operands[0]), |row| Entry::Instruction { row, operands });
        if encode(model, entry.stored(model, *address)).is_none() {
            findings
                .add(Diagnostic::error(Code::NumberOutOfRange).saying("described-does-not-fit").at(*span));
        }
        if let Some(size) = model.code.size {
            entries.resize((address - model.code.start) as usize, Entry::Gap);
            if entries.len() == size as usize {
                let mistake = Diagnostic::error(Code::ProgramTooLarge).saying("described-code-full");
                findings.add(mistake.with("limit", size).at(*span));
            }
        }
        entries.push(entry);
    }
    let entry =
        model.code.entry_label.as_ref().and_then(|name| labels.find(name)).map(|(_, address)| address);
    let spans = placed.iter().map(|(address, written)| (*address, written.span)).collect();
    Some(Image {
        entry,
        texts: reader.texts,
        spans,
        labels: labels.into_names(),
        ..Image::of_entries(model, &entries)?
    })
}
